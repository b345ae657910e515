#include "core/io/Zip.h"
#include "tests/app/Scratch.h"

#include <QRegularExpression>

namespace ridgeline::test {
namespace {

class German : public testing::Test {
protected:
    German() {
        folder.write("p.json", R"json({"format": 1, "model": {"kind": "formula"},
            "factors": [{"name": "x", "lower": 0.5, "upper": 4.5, "start": 1.5}],
            "responses": [{"name": "y", "value": "1000.25 + max(x, 0.5)"}, {"name": "z", "value": "normal(x, 0.1)"}],
            "objective": {"kind": "minimize", "response": "z"}, "optimizer": {"method": "rsm", "budget": 40}})json");
    }

    /// On a German system.
    ProcessResult german(const QString& arguments) const {
        return folder.shell("unset LC_ALL; LANG=de_DE.UTF-8 LANGUAGE=de $R " + arguments);
    }

    Scratch folder;
};

TEST_F(German, ComesFromTheSystemOrTheFlagWithDecimalCommas) {
    for (const QString& out :
         {german("simulate p.json").out, folder.cli({"simulate", "p.json", "--language", "de"}).out}) {
        EXPECT_SAYS(out, "Mittelwert");
        EXPECT_SAYS(out, "1001,75");
    }
    const QString english = german("simulate p.json --language en").out;
    EXPECT_SAYS(english, "Mean");
    EXPECT_SAYS(english, "1001.75");
}

TEST_F(German, ErrorsAndHelpAreGermanToo) {
    for (const auto& [arguments, said] : std::vector<std::pair<QString, const char*>>{
             {"simulate p.json --set w=1", "Es gibt keinen Faktor oder Parameter „w“."},
             {"simulate", "PROJECT: Dieses Argument fehlt."},
             {"simulate p.json --sead", "„--sead“ ist hier unerwartet."},
             {"simulate p.json --seed", "--seed: Geben Sie dies einmal an, mit einem Wert."},
             {"simulate p.json --json=no", "--json: Dies nimmt keinen Wert an."}}) {
        const ProcessResult result = german(arguments);
        EXPECT_EQ(result.status, 2);
        EXPECT_SAYS(result.err, said);
    }
    for (const char* arguments : {"--help", "optimize --help"}) {
        const QString help = german(arguments).out;
        EXPECT_SAYS(help, "Aufruf: ridgeline-cli");
        EXPECT_FALSE(help.contains(QRegularExpression("Options|Positionals|Subcommands|REQUIRED|\\bthis\\b")))
            << qPrintable(help);
    }
}

TEST_F(German, JsonAndSavedFilesStayAsTheyAre) {
    const QString simulate = "simulate p.json --set x=2.5 --json";
    EXPECT_SAYS(german(simulate).out, "1002.75");
    EXPECT_EQ(german(simulate).out, german(simulate + " --language en").out);

    QJsonObject de = objectOf(german("optimize p.json --json --output de.ridge").out);
    QJsonObject en = objectOf(german("optimize p.json --json --output en.ridge --language en").out);
    for (const char* sentence : {"explanation", "headline"})
        EXPECT_NE(de.take(sentence), en.take(sentence)) << "Sentences are for people";
    EXPECT_EQ(de, en);
    EXPECT_EQ(unzip(folder.read("de.ridge"), {}), unzip(folder.read("en.ridge"), {}));
}

TEST_F(German, ARunMadeInEnglishReadsInGerman) {
    ASSERT_EQ(folder.cli({"optimize", "p.json", "--output", "r.ridge"}).status, 0);
    if (!german("report --help").out.contains(".html"))
        GTEST_SKIP() << "Built without widgets";
    ASSERT_EQ(folder.cli({"report", "r.ridge", "--output", "r.html", "--language", "de"}).status, 0);
    const QString html = folder.read("r.html");
    for (const char* text : {"<html lang=\"de\">", "Empfohlen", "Die Ebene", "0,5 bis 4,5", "1000.25 + max(x, 0.5)"})
        EXPECT_SAYS(html, text);
    EXPECT_FALSE(html.contains(QRegularExpression("\\b(The|the|is|of)\\b")));
}

} // namespace
} // namespace ridgeline::test
