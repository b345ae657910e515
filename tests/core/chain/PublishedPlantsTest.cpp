#include "core/io/ProjectFile.h"
#include "core/model/Sizes.h"
#include "tests/support/Support.h"

#include <gtest/gtest.h>

// The figures are Manuel Rossetti's: example 7.7 of "Simulation Modeling using the Kotlin Simulation Library", and
// chapter 8 of "Simulation Modeling and Arena".
namespace ridgeline::test {
namespace {

Project careersFair(int atJ, int atM) {
    const auto walk = [](const char* id, int feet, const char* next) {
        return QString("{'id': '%1', 'type': 'delay', 'duration': '%2 / triangular(88, 176, 264)', 'next': '%3'}")
            .arg(id, QString::number(feet), next);
    };
    const QStringList walks{walk("ToTags", 20, "AtTags"),  walk("Straight", 80, "AtFirms"),
                            walk("ToChat", 30, "AtChat"),  walk("Onward", 50, "AtFirms"),
                            walk("FromTags", 140, "Gone"), walk("FromChat", 110, "Gone"),
                            walk("FromFirms", 60, "Gone")};
    return projectFrom(QString(R"({'format': 1, 'parameters': {'talk': [6, 3], 'closing': 345},
      'tables': [{'name': 'Day', 'columns': ['time', 'rate'], 'rows': [[0, 0.08333], [30, 0.16667], [60, 0.25],
        [90, 0.41667], [120, 0.66667], [150, 0.83333], [180, 0.91667], [210, 0.91667], [240, 1], [270, 0.5], [300, 0.08333]]}],
      'model': {'kind': 'processChain', 'timeUnit': 'min', 'duration': '1 d', 'endWhenEmpty': true,
        'units': [{'name': 'Firms', 'type': 'group', 'members': ['J', 'M']},
                  {'name': 'J', 'type': 'server', 'capacity': %1}, {'name': 'M', 'type': 'server', 'capacity': %2}],
        'chains': [{'name': 'Guests', 'attributes': {'firm': 0}, 'elements': [
          {'id': 'Come', 'type': 'source', 'rates': 'Day', 'last': 'closing', 'next': 'ToTags'}, %3,
          {'id': 'AtTags', 'type': 'branch', 'cases': [{'when': 'time > closing', 'next': 'FromTags'}], 'next': 'Tag'},
          {'id': 'Tag', 'type': 'delay', 'duration': 'uniform(15 s, 45 s)', 'next': 'Tagged'},
          {'id': 'Tagged', 'type': 'branch', 'next': 'ToChat',
           'cases': [{'when': 'time > closing', 'next': 'FromTags'}, {'probability': '60%', 'next': 'Straight'}]},
          {'id': 'AtChat', 'type': 'branch', 'cases': [{'when': 'time > closing', 'next': 'FromChat'}], 'next': 'Chat'},
          {'id': 'Chat', 'type': 'delay', 'duration': 'triangular(10, 15, 30)', 'next': 'Chatted'},
          {'id': 'Chatted', 'type': 'branch', 'next': 'Onward',
           'cases': [{'when': 'time > closing', 'next': 'FromChat'}, {'probability': '10%', 'next': 'FromChat'}]},
          {'id': 'AtFirms', 'type': 'branch', 'cases': [{'when': 'time > closing', 'next': 'FromFirms'}], 'next': 'First'},
          {'id': 'First', 'type': 'call', 'unit': 'Firms', 'service': 'request', 'chosen': 'firm', 'next': 'Second',
           'index': 'argMin(i, 1, 2, Firms[i].queue + Firms[i].busy + uniform(0, 0.5))', 'arguments': ['exponential(talk[firm])']},
          {'id': 'Second', 'type': 'call', 'unit': 'Firms', 'service': 'request', 'index': '3 - firm',
           'arguments': ['exponential(talk[3 - firm])'], 'next': 'FromFirms'},
          {'id': 'Gone', 'type': 'sink'}]}]}})")
                           .arg(QString::number(atJ), QString::number(atM), walks.join(',')));
}

struct PublishedFigure {
    QString value;
    double mean, halfWidth;
};

/// Both are means of 400 runs, so their difference has 1.41 times the error of one. This allows 3.5 standard errors.
void expectPublished(Project project, const std::vector<PublishedFigure>& figures) {
    for (const PublishedFigure& figure : figures)
        project.responses.push_back({{QString("y%1").arg(project.responses.size())}, {}, figure.value});
    const std::vector<Estimate> found = simulated(project, 400);
    for (std::size_t at = 0; at < figures.size(); ++at)
        EXPECT_NEAR(found[at].mean, figures[at].mean, 2.5 * figures[at].halfWidth) << figures[at].value.toStdString();
}

TEST(PublishedPlants, TheCareersFairAsStaffed) {
    const Project fair = careersFair(3, 2);
    EXPECT_LE(fair.model.chain.chains[0].elements.size(), 20U);
    expectPublished(fair, {{"Guests.turnaround", 65.9, 1.5},
                           {"during(J.population, 344.9, 345)", 35.6, 1.2},
                           {"during(Firms[2].population, 344.9, 345)", 8.06, 0.83},
                           {"during(Guests.population, 344.9, 345)", 44.6, 1.6},
                           {"J.utilization", 0.785, 0.004},
                           {"M.utilization", 0.595, 0.006}});
}

// The book's figures for the second and the sixth hour are left out: two other programs do not find them either.
// The end is from a separate program, in which the last guest leaves at 351.2. The book's 363.8 is what that program
// gets (364.1) if a run also waits for the sixth hour to end and for the first guest who is turned away.
TEST(PublishedPlants, TheCareersFairWithoutQueues) {
    expectPublished(careersFair(500, 500), {{"Guests.turnaround", 17.389, 0.082},
                                            {"model.endTime", 351.2, 0.8},
                                            {"during(J.busy, 0, 1 h)", 0.458, 0.029},
                                            {"during(J.busy, 2 h, 3 h)", 3.693, 0.080},
                                            {"during(J.busy, 3 h, 4 h)", 5.115, 0.092},
                                            {"during(J.busy, 4 h, 5 h)", 4.973, 0.095},
                                            {"during(M.busy, 0, 1 h)", 0.252, 0.015},
                                            {"during(M.busy, 2 h, 3 h)", 1.961, 0.044},
                                            {"during(M.busy, 3 h, 4 h)", 2.618, 0.047},
                                            {"during(M.busy, 4 h, 5 h)", 2.407, 0.046}});
}

// The book prints means of five runs without their error, and does not name the distributions of the failures.
TEST(PublishedPlants, TheLaboratory) {
    Project laboratory = loadExample("laboratory");
    EXPECT_LE(laboratory.model.chain.chains[0].elements.size() + laboratory.model.chain.chains[1].elements.size(), 20U);
    for (const auto& [holders, minutes, ordinary] : {std::tuple{"36", 16.59, 99.4}, {"18", 32.84, 82.2}}) {
        setValue(laboratory, "holders", holders);
        const std::vector<Estimate> found = simulated(laboratory, 4, 1, 2);
        EXPECT_NEAR(found[1].mean, minutes, 0.15 * minutes) << holders;
        EXPECT_NEAR(found[2].mean, ordinary, 0.06 * ordinary) << holders;
    }
}

} // namespace
} // namespace ridgeline::test
