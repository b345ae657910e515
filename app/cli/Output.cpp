#include "app/cli/Command.h"

#include <cstdio>

namespace ridgeline::cli {
namespace {

/// Users' text must not steer the terminal.
QByteArray printable(QString text) {
    for (QChar& letter : text)
        if (letter.category() == QChar::Other_Control && letter != '\n' && letter != '\t')
            letter = QChar::ReplacementCharacter;
    return text.toUtf8() + '\n';
}

void writeOut(const QByteArray& bytes) {
    if (std::fputs(bytes.constData(), stdout) < 0 || std::fflush(stdout) != 0)
        throw Error(Tr::tr("The output cannot be written."));
}

} // namespace

void print(const QString& line) {
    writeOut(printable(line));
}

void print(const TextTable& table) {
    QList<qsizetype> widths;
    std::vector<QStringList> rows = table.rows;
    if (!table.headings.join(QString()).isEmpty())
        rows.insert(rows.begin(), table.headings);
    for (const QStringList& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], row[i].size());
    }
    if (rows.size() > table.rows.size()) {
        const QStringList rule = textsOf(widths, [&](qsizetype width) { return QString(width, '-'); });
        rows.insert(rows.begin() + 1, rule);
    }
    for (const QStringList& row : rows) {
        QString line;
        for (qsizetype i = 0; i < row.size(); ++i)
            line += i == 0 ? row[i].leftJustified(widths[i]) : "  " + row[i].rightJustified(widths[i]);
        print(line);
    }
}

void print(const Json& json) {
    writeOut(QByteArray::fromStdString(json.dump(2) + '\n'));
}

void warn(const QString& line) {
    std::fputs(printable(line).constData(), stderr);
}

void caution(const QString& sentence) {
    warn(Tr::tr("Warning: %1").arg(sentence));
}

void tellOfKeptFile(const QString& path, const QString& kept) {
    if (!kept.isEmpty())
        warn(Tr::tr("%1 held another project. The old file is kept as %2").arg(path, kept));
}

Json estimateJson(const Estimate& estimate) {
    return {{"mean", estimate.mean},
            {"sd", estimate.sd},
            {"low", estimate.low()},
            {"high", estimate.high()},
            {"n", estimate.n}};
}

Json responsesJson(const Project& project, const std::vector<Estimate>& responses) {
    Json json = Json::object();
    for (std::size_t i = 0; i < responses.size(); ++i)
        json[project.responses[i].name.toStdString()] = estimateJson(responses[i]);
    return json;
}

Json pointJson(const Project& project, const Point& point) {
    Json json = Json::object();
    for (std::size_t i = 0; i < point.size(); ++i) {
        const Factor& factor = project.factors[i];
        Json& value = json[factor.name.toStdString()];
        if (factor.type == FactorType::Categorical)
            value = factorValueText(factor, point[i]);
        else
            value =
                factor.isDiscrete() && point[i] == std::round(point[i]) ? Json(std::llround(point[i])) : Json(point[i]);
    }
    return json;
}

Json closingJson(const Run& run) {
    return {{"replications", run.result->replications},
            {"stopReason", stopReasonKey(run.result->ending.reason)},
            {"warnings", warningsOf(run)}};
}

Json trustJson(const Findings& findings) {
    Json doubts = Json::array();
    for (const Doubt& doubt : findings.doubts)
        doubts.push_back({{"code", doubtKey(doubt.kind)}, {"message", findings.caveats[doubts.size()].text}});
    return {{"trust", trustKey(findings.trust)}, {"doubts", doubts}};
}

QStringList estimateRow(const QString& title, const Estimate& estimate) {
    const double width = estimate.halfWidth();
    const QString interval =
        width > 0 ? Tr::tr("%1 to %2").arg(formatWithin(estimate.low(), width), formatWithin(estimate.high(), width))
                  : QString();
    return {title, formatWithin(estimate.mean, width), interval,
            estimate.sd > 0 ? formatNumber(estimate.sd, 3) : QString(), QString::number(estimate.n)};
}

TextTable responsesTable(const Project& project, const std::vector<Estimate>& responses) {
    TextTable table{{Tr::tr("Response"), Tr::tr("Mean"), Tr::tr("95% interval"), Tr::tr("Deviation"), "n"}};
    for (std::size_t i = 0; i < responses.size(); ++i)
        table.rows.push_back(estimateRow(titleWithUnit(project.responses[i], project.responses[i].unit), responses[i]));
    return table;
}

} // namespace ridgeline::cli
