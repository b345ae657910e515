#include "widgets/common/Forms.h"

#include "widgets/common/Parts.h"

namespace ridgeline {
namespace {

void explainControl(QWidget* control, const QString& label, const QString& help) {
    control->setAccessibleName(label);
    control->setToolTip(plainToolTip(help));
}

} // namespace

QComboBox* narrowCombo(const QString& accessibleName, int letters) {
    auto* combo = new QComboBox;
    combo->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    combo->setMinimumContentsLength(letters);
    combo->setAccessibleName(accessibleName);
    return combo;
}

void addControl(QFormLayout* form, const QString& label, QWidget* control, const QString& help) {
    explainControl(control, label, help);
    form->addRow(label, control);
}

QComboBox* addChoice(QFormLayout* form, const QString& label, const QStringList& items, const QString& help) {
    // Users' headings can be of any length.
    QComboBox* box = narrowCombo(label, 8);
    box->addItems(items);
    addControl(form, label, box, help);
    return box;
}

QSpinBox* addCount(QFormLayout* form, const QString& label, int lower, int upper, int value, const QString& help) {
    auto* box = new QSpinBox;
    box->setRange(lower, upper);
    box->setValue(value);
    addControl(form, label, box, help);
    return box;
}

QCheckBox* addSwitch(QFormLayout* form, const QString& label, const QString& help) {
    auto* box = new QCheckBox(label);
    explainControl(box, label, help);
    form->addRow(box);
    return box;
}

QListWidget* addChecklist(QFormLayout* form, const QString& label, const QString& help) {
    auto* list = new QListWidget;
    explainControl(list, label, help);
    list->setFixedHeight(7 * list->fontMetrics().height());
    form->addRow(plainLabel(label));
    form->addRow(list);
    return list;
}

void fillChecklist(QListWidget* list, const QStringList& items, const std::vector<int>& checked) {
    const QSignalBlocker blocker(list);
    list->clear();
    for (int i = 0; i < items.size(); ++i) {
        auto* item = new QListWidgetItem(items[i], list);
        item->setData(Qt::UserRole, i);
        item->setCheckState(std::ranges::count(checked, i) > 0 ? Qt::Checked : Qt::Unchecked);
    }
}

std::vector<int> checkedItems(const QListWidget* list) {
    std::vector<int> checked;
    for (int row = 0; row < list->count(); ++row)
        if (list->item(row)->checkState() == Qt::Checked)
            checked.push_back(list->item(row)->data(Qt::UserRole).toInt());
    return checked;
}

void setTextTone(QWidget* widget, const std::optional<QColor>& color) {
    QPalette palette;
    if (color)
        palette.setColor(QPalette::WindowText, *color);
    widget->setPalette(palette);
}

} // namespace ridgeline
