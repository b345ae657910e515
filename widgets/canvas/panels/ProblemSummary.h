#pragma once

#include "widgets/document/Document.h"

#include <QWidget>

class QLabel;

namespace ridgeline {

/// What Run would search for, in a few lines, with a way to set a service level.
class ProblemSummary : public QWidget {
public:
    explicit ProblemSummary(Document& document, QWidget* parent = nullptr);

private:
    void follow(const Project& project);

    QLabel* m_lines;
};

} // namespace ridgeline
