#pragma once

#include "widgets/plots/fit/FitSubject.h"

#include <QTabWidget>

namespace ridgeline {

class Figure;
class FitTab;

/// All diagnostics of one fit, in tabs. It wants about 900 by 500 pixels.
class FitView : public QTabWidget {
    Q_OBJECT
public:
    explicit FitView(QWidget* parent = nullptr);

    /// `factors` and `response` are titles for people.
    void setFit(Fit fit, const QStringList& factors, const QString& response, const QStringList& blocks = {});
    /// It needs a factor.
    void setSubject(FitSubject subject);
    /// Null before the first fit.
    const FitSubject* subject() const { return m_subject ? &*m_subject : nullptr; }
    /// Marks this observation in every plot; -1 for none.
    void setSelected(int observation);

signals:
    void observationClicked(int observation);

private:
    void presentCurrent();
    QString describeObservation(int observation) const;

    std::optional<FitSubject> m_subject;
    /// Tabs are filled when they are opened.
    std::vector<FitTab*> m_staleTabs;
    std::vector<FitTab*> m_tabs;
    std::vector<Figure*> m_figures;
};

} // namespace ridgeline
