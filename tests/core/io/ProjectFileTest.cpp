#include "core/io/ProjectFile.h"
#include "core/io/Files.h"
#include "core/io/Json.h"
#include "core/io/Schema.h"
#include "core/optimize/Methods.h"
#include "core/optimize/Surface.h"
#include "tests/support/Support.h"
#include "tests/support/Zips.h"

#include <QStringEncoder>
#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace ridgeline {
namespace {

QByteArray tandemText() {
    return readFile(":/examples/tandem-queue.json");
}

QString complaintsOf(const QByteArray& bytes) {
    try {
        return InputError(checkProject(parseProjectFile(bytes).project)).message();
    } catch (const InputError& error) {
        return error.message();
    }
}

#define EXPECT_MENTIONS(text, part) EXPECT_PRED_FORMAT2(testing::IsSubstring, part, (text).toStdString())

TEST(ProjectFile, EveryExampleIsValidAndSurvivesSaving) {
    ASSERT_GE(exampleNames().size(), 9);
    for (const QString& name : exampleNames()) {
        const Project project = loadExample(name);
        EXPECT_TRUE(checkSearch(project).empty()) << name.toStdString();
        EXPECT_TRUE(parseProject(projectJson(project)) == project) << name.toStdString();
    }
}

TEST(ProjectFile, AMisspeltUnitIsNamedWithItsPlace) {
    const QString text = complaintsOf(tandemText().replace(R"("unit": "Second")", R"("unit": "Secnod")"));
    EXPECT_MENTIONS(text, "model.chains[0].elements[3].unit (Jobs > Stage2)");
    EXPECT_MENTIONS(text, "Did you mean 'Second'?");
}

TEST(ProjectFile, OneReadingListsEveryProblem) {
    const QString text = complaintsOf(tandemText()
                                          .replace(R"("lower": 0, "upper": 2)", R"("lower": 3, "upper": 2)")
                                          .replace("\"warmUp\"", "\"warmup\"")
                                          .replace("10 * w1", "10 * w3"));
    EXPECT_MENTIONS(text, "factors[0].lower (w1): The lower bound 3 is above the upper bound 2.");
    EXPECT_MENTIONS(text, "factors[1].lower (w2)");
    EXPECT_MENTIONS(text, "model.warmup: The key 'warmup' is unknown here. Did you mean 'warmUp'?");
    EXPECT_MENTIONS(text, "responses[1].value (revenue): Column 25");
}

TEST(ProjectFile, RefusesWhatItWouldHaveToGuess) {
    EXPECT_MENTIONS(complaintsOf(tandemText().left(200)), "line 5, column");
    EXPECT_MENTIONS(complaintsOf(tandemText().left(200)), "cut off");
    EXPECT_MENTIONS(complaintsOf(tandemText().replace(R"("start": 1})", R"("start": 1, "start": 2})")),
                    "factors[0].start: This key stands twice.");
    EXPECT_MENTIONS(complaintsOf(tandemText().replace(R"("format": 1)", R"("format": 2)")), "newer Ridgeline");
    EXPECT_MENTIONS(complaintsOf(tandemText().replace(R"("upper": 2)", R"("upper": "2")")),
                    "factors[0].upper (w1): A number belongs here.");
    EXPECT_MENTIONS(complaintsOf(tandemText().replace(R"("replications")", R"("replicatons")")),
                    "Did you mean 'replications'?");
    EXPECT_MENTIONS(complaintsOf(tandemText() + '\0' + "more"), "not a text file");
    EXPECT_MENTIONS(complaintsOf(" \n"), "empty");
    EXPECT_MENTIONS(complaintsOf("{\n  \"format\": 1,\n}"),
                    "line 3, column 1: This is not valid JSON, near '{ \"format\": 1, }'.");
}

TEST(ProjectFile, OpensInEveryCommonEncoding) {
    const QString text =
        QString::fromUtf8(tandemText()).replace("Tandem queue", "Müller & Söhne").replace('\n', "\r\n");
    for (const auto encoding :
         {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE, QStringConverter::Latin1})
        for (const auto mark : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom})
            EXPECT_EQ(parseProject(QStringEncoder(encoding, mark)(text)).name, "Müller & Söhne");
    EXPECT_EQ(decodeText("5 \x80"), "5 €");
}

TEST(ProjectFile, ARidgeKeepsRunsAndStrangersEntries) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("Süd.ridge");
    ProjectFile file{loadExample("two-station"), {}, {packed("../../notes.txt", "mine")}};
    for (const char* method : {"linearization", "auto", "complex"}) {
        Project project = file.project;
        setMethod(project.optimizer, method);
        project.optimizer.budget = 120;
        file.runs.push_back(test::optimized(project, 3, 5));
    }
    saveProjectFile(path, file);
    const ProjectFile again = loadProjectFile(path);
    EXPECT_TRUE(again.project == file.project);
    EXPECT_EQ(unpacked(again.otherEntries.at(0), {}), "mine");
    EXPECT_EQ(again.otherEntries.at(0).name, "../../notes.txt");
    ASSERT_EQ(again.runs.size(), 3U);
    for (std::size_t i = 0; i < 3; ++i) {
        EXPECT_EQ(runToJson(again.runs[i]).dump(), runToJson(file.runs[i]).dump());
        EXPECT_EQ(again.runs[i].evaluations.back().replications, file.runs[i].evaluations.back().replications);
        EXPECT_EQ(again.runs[i].steps.back().decision, file.runs[i].steps.back().decision);
    }
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files).size(), 1);
}

TEST(ProjectFile, ADamagedRidgeIsRefusedAndNeverMisread) {
    const Project project = loadExample("bell");
    const QByteArray whole = zip({{"project.json", projectJson(project)}});
    int refused = 0;
    for (qsizetype i = 0; i < whole.size(); i += 3) {
        EXPECT_THROW(parseProjectFile(whole.left(std::min(i, whole.size() - 5))), InputError) << i;
        QByteArray bytes = whole;
        bytes[i] = static_cast<char>(bytes[i] ^ 0x15);
        try {
            EXPECT_TRUE(parseProjectFile(bytes).project == project) << i;
        } catch (const InputError&) {
            ++refused;
        }
    }
    EXPECT_GT(refused, whole.size() / 6);
}

TEST(ProjectFile, AStoredRunMustFitItsProject) {
    Json run = runToJson(test::optimized(loadExample("bell")));
    run["evaluations"][0]["point"].push_back(1);
    EXPECT_THROW(runFromJson(run), InputError);
    run["evaluations"] = "none";
    EXPECT_THROW(runFromJson(run), InputError);
}

TEST(ProjectFile, FilesOfFormat1StillOpen) {
    EXPECT_TRUE(checkSearch(loadProjectFile(test::sourcePath("tests/files/format-1.json")).project).empty());
    const ProjectFile file = loadProjectFile(test::sourcePath("tests/files/format-1.ridge"));
    EXPECT_EQ(file.project.name, "Two-station flow line");
    ASSERT_EQ(file.runs.size(), 2U);
    for (const auto& run : file.runs) {
        EXPECT_EQ(run.result->best->point, (Point{4, 5}));
        EXPECT_EQ(run.result->confirmation->best.replications.size(), 5U);
        EXPECT_TRUE(std::ranges::any_of(run.steps, [](const Step& step) { return !step.surfaces.empty(); }));
    }
    // Kriging's stored numbers are part of the format. By the queueing formula, the flow time at (4, 5) is 0.4475.
    const std::vector<Surface>& surfaces = file.runs[1].steps.back().surfaces;
    const auto flowTime = std::ranges::find(surfaces, 5, &Surface::response);
    ASSERT_TRUE(flowTime != surfaces.end() && !flowTime->order);
    EXPECT_NEAR(predictorOf(*flowTime)({4, 5}).mean, 0.4475, 0.02);
}

TEST(ProjectFile, TheSchemaInTheDocsIsTheCurrentOne) {
    EXPECT_TRUE(readFile(test::sourcePath("docs/project.schema.json")) == projectSchema())
        << "ridgeline-cli schema > docs/project.schema.json";
}

} // namespace
} // namespace ridgeline
