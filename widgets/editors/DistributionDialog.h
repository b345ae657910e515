#pragma once

#include "core/expr/Syntax.h"
#include "core/model/Project.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace ridgeline {

class PlotView;

/// Picks a distribution and its arguments, beside a plot of its density and its mean.
class DistributionDialog : public QDialog {
public:
    /// Starts from `text`, where that is a draw or a number.
    DistributionDialog(Project project, const Expr& text, QWidget* parent = nullptr);
    Expr expression() const;

private:
    const FunctionInfo& chosen() const;
    void showArguments(const QStringList& values);
    void preview();

    Project m_project;
    double m_mean = 1;
    QComboBox* m_family;
    QFormLayout* m_form;
    std::vector<QLineEdit*> m_arguments;
    PlotView* m_plot;
    QLabel* m_summary;
    QPushButton* m_accept;
};

} // namespace ridgeline
