#pragma once

#include "core/eval/Model.h"
#include "tests/support/Support.h"

/// Small process-chain models in a line or two. All texts are JSON with ' for ".
namespace ridgeline::test::sim {

/// The members of one element. `once` is a source of a single process.
QString once(double time);
QString every(const QString& gap, const QString& more = {});
QString delay(const QString& duration);
QString call(const QString& unit, const QString& service, const QString& arguments, const QString& more = {});
QString request(const QString& unit, const QString& amount, const QString& more = {});
QString assign(const QString& name, const QString& value);
/// Gives up at the sink `Lost`.
QString patience(const QString& time);

/// Elements in a row, with the ids E0, E1, ... where they have none, and then the sinks `Done` and `Lost`.
QString line(const QString& name, const QStringList& elements, const QString& more = {});
QString server(const QString& name, const QString& more = {});
QString counter(const QString& name, const QString& lower, const QString& upper, const QString& initial);

QString unit(const QString& name, const QString& type, const QString& more);
/// A source of the rows of a timetable, and the member `tables` of a project with one table or more.
QString timetable(const QString& table);
QString table(const QString& name, const QString& columns, const QString& rows);
QString tables(const QStringList& all);
Project chainProject(double duration, const QStringList& units, const QStringList& chains, const QString& inModel = {},
                     const QString& inProject = {});

/// One replication of a project that must be valid, with all its outputs.
class Replication {
public:
    explicit Replication(const Project& project, Seed seed = 1);
    /// Throws Error where the replication failed.
    double operator[](const QString& output) const;
    QString failure() const { return m_result.failure.text(); }
    QString warnings() const;

private:
    QStringList m_names;
    ModelResult m_result;
};

/// One replication, with these expressions as the responses. Throws Error for a problem of the project, or a fault.
std::vector<double> valuesOf(Project project, const QStringList& expressions);
/// Checks them against what is worked out by hand.
void expectValues(const Project& project, const std::vector<std::pair<QString, double>>& exact);
/// The first error of the project, or else the fault of a replication, or else all warnings of both.
QString complaintOf(Project project, const QString& response = "1");
/// Checks that the complaint has each of `parts`.
void expectComplaint(const Project& project, const QStringList& parts, const QString& response = "1");

/// Checks the mean of each response expression over 20 replications against its exact value, within four standard
/// errors, and that the replications are long enough for that to mean 4% or less.
void expectMeans(Project project, const std::vector<std::pair<QString, double>>& exact);

} // namespace ridgeline::test::sim
