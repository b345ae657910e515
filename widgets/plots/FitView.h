#pragma once

#include "core/stats/Regression.h"

#include <QTabWidget>
#include <memory>

namespace ridgeline {

/// All diagnostics of one fit, in tabs. It wants about 900 by 500 pixels.
class FitView : public QTabWidget {
public:
    explicit FitView(QWidget* parent = nullptr);
    ~FitView() override;

    /// `factors` and `response` are titles for people.
    void setFit(Fit fit, const QStringList& factors, const QString& response, const QStringList& blocks = {});

private:
    struct Private;
    std::unique_ptr<Private> d;
};

} // namespace ridgeline
