#pragma once

#include "core/model/Project.h"

#include <QAbstractButton>

namespace ridgeline {

/// An example's picture, name and first sentence.
class ExampleCard : public QAbstractButton {
public:
    explicit ExampleCard(const QString& name);
    const Project& project() const { return m_project; }

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    Project m_project;
    /// For a model with no chain to draw.
    QImage m_landscape;
};

} // namespace ridgeline
