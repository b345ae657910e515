// Planners' problems on which a search can go wrong, through the command line.

#include "tests/app/Scratch.h"

namespace ridgeline::test {
namespace {

class SearchCases : public testing::Test {
protected:
    /// `line` is a file under tests/files without its ending, and flags.
    QJsonObject optimum(const QString& line) const {
        QStringList words = line.split(' ');
        words[0] = sourcePath("tests/files/" + words[0] + ".json");
        return objectOf(m_scratch.cli(QStringList{"optimize", "--json"} + words).out);
    }
    static std::vector<double> valuesOf(const QJsonValue& point) {
        std::vector<double> values;
        for (const auto& value : point.toObject())
            values.push_back(value.toDouble());
        return values;
    }

    Scratch m_scratch;
};

TEST_F(SearchCases, AStartAtWhichNothingHappensIsNoProofOfNoNoise) {
    // Erlang's B formula gives 0.0129 at 17 places and 0.0071 at 18.
    for (int seed = 1; seed <= 4; ++seed) {
        EXPECT_EQ(optimum(QString("search/roomy-start --seed %1").arg(seed))["replications"], 200);
        const QJsonObject sure = optimum(QString("search/roomy-start --until-sure --seed %1").arg(seed));
        EXPECT_EQ(sure["best"]["places"], 18);
        EXPECT_EQ(sure["trust"], "sure");
    }
    EXPECT_NEAR(optimum("answers/rare-event --budget 5000").value("best")["stock"].toDouble(), 19.5, 0.5);
}

TEST_F(SearchCases, ACheaperDesignIsFoundOrNamed) {
    // In the keys' order: forklifts, inspectors and technicians.
    const std::vector<double> cheapest{2, 4, 3};
    for (int seed = 1; seed <= 3; ++seed) {
        const QJsonObject result = optimum(QString("search/returns-centre --seed %1").arg(seed));
        EXPECT_TRUE(valuesOf(result["best"]) == cheapest || valuesOf(result["rivals"][0]["point"]) == cheapest);
    }
    const QJsonObject sure = optimum("search/returns-centre --until-sure");
    EXPECT_EQ(valuesOf(sure["best"]), cheapest);
    EXPECT_EQ(sure["rivals"], QJsonArray());
    EXPECT_EQ(sure["stopReason"], "converged");
}

TEST_F(SearchCases, ARosterKeepsEachHoursServiceLevel) {
    const QJsonObject result = optimum("search/staff-by-the-hour --confirm 2000");
    EXPECT_LE(result["responses"]["hours"]["mean"].toDouble(), 150);
    EXPECT_EQ(result["feasible"], true);
}

TEST_F(SearchCases, EqualitiesLimitsAndLists) {
    const QJsonObject shared = optimum("search/exact-equality --budget 80");
    EXPECT_NEAR(shared["best"]["a"].toDouble(), 16.2, 0.5);
    EXPECT_NEAR(shared["best"]["c"].toDouble(), 50.5, 0.5);
    EXPECT_EQ(shared["trust"], "sure");
    EXPECT_EQ(optimum("search/limit-met-exactly --budget 30").value("best")["n"], 3);
    EXPECT_EQ(optimum("search/list-of-sizes").value("best")["size"], 50);
}

TEST_F(SearchCases, TheFlagsOfUntilSure) {
    // The first round always finishes, and keeps its budget beside a time limit.
    const QJsonObject hurried = optimum("answers/rare-event --until-sure --time-limit 0.001");
    EXPECT_EQ(hurried["rounds"], 1);
    EXPECT_EQ(hurried["replications"], 200);
    EXPECT_EQ(hurried["stopReason"], "timeLimit");
    EXPECT_FALSE(optimum("answers/rare-event").contains("rounds"));

    QJsonObject project = objectOf(readFile(sourcePath("tests/files/answers/rare-event.json")));
    project["optimizer"] = QJsonObject{{"untilSure", true}};
    m_scratch.write("p.json", QJsonDocument(project).toJson());
    EXPECT_EQ(objectOf(m_scratch.cli({"optimize", "p.json", "--one-round", "--json"}).out)["replications"], 200);
    EXPECT_EQ(m_scratch.cli({"optimize", "p.json", "--one-round", "--until-sure"}).status, 2);
}

TEST_F(SearchCases, AProgramThatAgreesAtTheStartMayHaveNoiseElsewhere) {
    // It draws by its seed, and only below 9 does a draw ever show. The chance is 0.3 at 6, 0.2 at 7 and 0.1 at 8.
    m_scratch.write(
        "p.json", R"({"format": 1, "factors": [{"name": "n", "type": "integer", "lower": 1, "upper": 20, "start": 20}],
        "model": {"kind": "command", "program": "sh", "outputs": ["late"], "arguments": ["late.sh", "{n}", "{seed}"]},
        "responses": [{"name": "cost", "value": "n"}, {"name": "risk", "value": "late"}],
        "objective": {"kind": "minimize", "response": "cost"}, "constraints": [{"response": "risk", "atMost": 0.03}]})");
    m_scratch.write("late.sh", R"(echo "{\"late\": $(( ${2#"${2%?}"} + $1 < 9 ))}")");
    const QJsonObject result = objectOf(m_scratch.cli({"optimize", "p.json", "--allow-commands", "--json"}).out);
    EXPECT_EQ(result["replications"], 200);
    EXPECT_GE(result["best"]["n"].toDouble(), 9);
}

} // namespace
} // namespace ridgeline::test
