#include "core/experiment/FactorColumns.h"

#include "core/base/Text.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {
namespace {

/// No data for any other text. A spreadsheet needs an apostrophe before a sign.
double levelOf(QStringView text) {
    static const std::array<QStringList, 3> names{
        QStringList{"-", "−", "–", "-1", "low", "lo", "no", "off", "false", "niedrig", "tief", "nein", "aus"},
        QStringList{"0", "o", "mid", "medium", "center", "centre", "mittel"},
        QStringList{"+", "+1", "1", "high", "hi", "yes", "on", "true", "hoch", "ja", "ein"}};
    const QStringView bare = text.startsWith(u'\'') ? text.sliced(1) : text;
    const auto found =
        std::ranges::find_if(names, [&](const QStringList& each) { return each.contains(bare, Qt::CaseInsensitive); });
    return found == names.end() ? noData : static_cast<double>(found - names.begin() - 1);
}

} // namespace

FactorColumn readFactor(ColumnReader& reader, int column) {
    const DataTable& data = reader.data();
    ColumnValues levels{column};
    bool hasWord = false;
    std::map<double, QString> spellings;
    for (const std::size_t row : reader.rows()) {
        const QStringView text = data.text(row, column);
        const CellValue value = readCell(text);
        const double level = levels.values.emplace_back(levelOf(text));
        // "Off" and "low" in one column are two levels.
        const QString word = text.toString().toLower();
        const bool isTaken = !std::isnan(level) && word.size() > 1 && word[1].isLetter() &&
                             spellings.try_emplace(level, word).first->second != word;
        if (isTaken || (std::isnan(level) && value.kind != CellValue::Kind::Gap)) {
            hasWord = false;
            break;
        }
        hasWord = hasWord || value.kind == CellValue::Kind::Text;
    }
    if (hasWord) {
        reader.note(Tr::tr("The levels of '%1' were read as -1 for low and 1 for high.").arg(data.heading(column)));
        return {std::move(levels)};
    }
    if (data.kind(column) != DataTable::Kind::Text)
        return {reader.read(column)};
    FactorColumn factor;
    factor.read = reader.readNames(column, factor.words);
    // Numbers among words are more likely a fault than choices.
    if (factor.words.size() > std::max<qsizetype>(2, std::ssize(reader.rows()) / 2) ||
        std::ranges::any_of(factor.words, [](const QString& word) { return readCell(word).isValue(); }))
        return {reader.read(column)};
    return factor;
}

std::vector<std::size_t> closeMixture(std::vector<ColumnValues>& columns) {
    constexpr std::size_t mostToCombine = 12;
    std::vector<double> ranges;
    ranges.reserve(columns.size());
    for (const ColumnValues& column : columns)
        ranges.push_back(std::ranges::max(column.values) - std::ranges::min(column.values));
    std::vector<std::vector<std::size_t>> subsets;
    for (unsigned mask = 3; columns.size() <= mostToCombine && mask < 1U << columns.size(); ++mask) {
        subsets.emplace_back();
        for (std::size_t i = 0; i < columns.size(); ++i)
            if ((mask >> i & 1U) != 0)
                subsets.back().push_back(i);
    }
    if (columns.size() > mostToCombine)
        subsets.push_back(firstIndices(columns.size()));
    std::ranges::stable_sort(subsets, {}, [](const auto& subset) { return subset.size(); });
    for (const std::vector<std::size_t>& subset : subsets) {
        // Shares are rounded, as 0.33 is.
        double slack = HUGE_VAL, least = HUGE_VAL, most = -HUGE_VAL;
        for (const std::size_t i : subset)
            slack = std::min(slack, 0.03 * ranges[i]);
        std::vector<double> sums;
        for (std::size_t row = 0; row < columns[0].values.size() && !(most - least > slack); ++row) {
            double& sum = sums.emplace_back();
            for (const std::size_t i : subset)
                sum += columns[i].values[row];
            least = std::min(least, sum);
            most = std::max(most, sum);
        }
        if (subset.size() < 2 || slack == 0 || most - least > slack || sums.size() <= subset.size())
            continue;
        for (std::size_t row = 0; row < sums.size(); ++row)
            columns[subset.back()].values[row] += sums[0] - sums[row];
        return subset;
    }
    return {};
}

} // namespace ridgeline
