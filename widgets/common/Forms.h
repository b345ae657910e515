#pragma once

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QListWidget>
#include <QSpinBox>

/// Rows for the forms of the dialogs for data and experiments. `label` is also the control's accessible name.
namespace ridgeline {

void addControl(QFormLayout* form, const QString& label, QWidget* control, const QString& help);
QComboBox* addChoice(QFormLayout* form, const QString& label, const QStringList& items, const QString& help);
QSpinBox* addCount(QFormLayout* form, const QString& label, int lower, int upper, int value, const QString& help);
QCheckBox* addSwitch(QFormLayout* form, const QString& label, const QString& help);
/// Under its label, as wide as the form.
QListWidget* addChecklist(QFormLayout* form, const QString& label, const QString& help);

/// Item i stands for the number i, wherever it is dragged.
void fillChecklist(QListWidget* list, const QStringList& items, const std::vector<int>& checked);
std::vector<int> checkedItems(const QListWidget* list);

/// None for the usual colour.
void setTextTone(QWidget* widget, const std::optional<QColor>& color);

} // namespace ridgeline
