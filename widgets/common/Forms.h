#pragma once

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QListWidget>
#include <QSpinBox>

/// Controls, and rows for the forms of dialogs. `label` is also the control's accessible name.
namespace ridgeline {

/// Long entries do not widen it beyond so many `letters`.
QComboBox* narrowCombo(const QString& accessibleName, int letters = 10);

void addControl(QFormLayout* form, const QString& label, QWidget* control, const QString& help = {});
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
