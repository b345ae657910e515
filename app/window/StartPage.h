#pragma once

#include "app/window/FileActions.h"

#include <QWidget>

class QListWidget;

namespace ridgeline {

/// The examples as cards, the recent files, and the ways to begin.
class StartPage : public QWidget {
    Q_OBJECT
public:
    StartPage(FileActions& files, const QList<QAction*>& beginnings, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QListWidget* m_recent;
    QWidget* m_recentHeading;
};

} // namespace ridgeline
