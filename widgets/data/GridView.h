#pragma once

#include "widgets/common/Parts.h"

#include <functional>

namespace ridgeline {

/// A table to read, whose texts are made only as they are shown, so that its length costs nothing.
class GridView : public CopyableTable {
public:
    struct Content {
        QStringList headings;
        int rows = 0;
        /// It must own what it reads.
        std::function<QString(int row, int column)> text;
        /// The headings' tooltips.
        QStringList help;
    };

    explicit GridView(const QString& name, QWidget* parent = nullptr);
    void setContent(Content content);
    void setTable(const TextTable& table, const QStringList& help = {});

private:
    class Model;
    Model* m_model;
};

} // namespace ridgeline
