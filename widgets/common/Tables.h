#pragma once

#include "core/plot/Plot.h"

#include <QTableView>

namespace ridgeline {

/// A table whose selection copies into a spreadsheet.
class CopyableTable : public QTableView {
public:
    explicit CopyableTable(QWidget* parent = nullptr);
    /// The selection, or with none the whole table with its headings, separated by tabs.
    QString copiedText() const;
};

/// A table to read. Its texts are made only as they are shown, so that its length costs nothing.
class TextTableView : public CopyableTable {
public:
    struct Content {
        QStringList headings;
        int rows = 0;
        /// It must own what it reads.
        std::function<QString(int row, int column)> text;
        /// The headings' tooltips.
        QStringList help;
    };
    static constexpr int allRows = std::numeric_limits<int>::max();

    /// With `mostRows` it is as tall as its rows, up to so many, its columns share its width, and all but the first
    /// hold figures. Without, it scrolls in the room that it gets.
    explicit TextTableView(const QString& name, int mostRows = 0, QWidget* parent = nullptr);

    void setContent(Content content);
    void setTable(const TextTable& table, const QStringList& help = {});
    /// The width at which nothing is cut.
    int naturalWidth() const;

protected:
    virtual bool holdsFigures(int column) const { return m_mostRows > 0 && column > 0; }
    void resizeEvent(QResizeEvent* event) override;

private:
    class Model;

    void fitToWidth();

    Model* m_model;
    int m_mostRows;
    std::vector<int> m_naturalWidths;
};

} // namespace ridgeline
