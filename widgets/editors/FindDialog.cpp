#include "widgets/editors/FindDialog.h"

#include "core/project/Fields.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>

namespace ridgeline {

FindDialog::FindDialog(Document& document, QWidget* parent)
    : QDialog(parent), m_document(document), m_project(document.project()), m_query(new QLineEdit),
      m_found(new QListWidget) {
    setWindowTitle(Tr::tr("Find"));
    forEachField(fields(m_project), {}, [this](const Field& field, const QString& place) {
        const bool isName = field.meaning == Meaning::Name || field.key == std::string_view("label");
        for (const FieldText& each : isWithin(place, "scenarios") ? std::vector<FieldText>() : textsIn(field, place)) {
            // Of what has a shape on the canvas, the name leads to that, and not into a field.
            const bool isDrawn = isName && each.place == place && isWithin(place, "model");
            m_entries.push_back({isDrawn ? place.section('.', 0, -2) : each.place, field.label,
                                 each.binding ? each.binding->name + " = " + *each.text : *each.text, isName});
        }
    });
    std::ranges::stable_partition(m_entries, &Entry::isName);
    m_query->setAccessibleName(Tr::tr("Find"));
    m_query->setPlaceholderText(Tr::tr("A name, or a part of any field"));
    m_found->setAccessibleName(Tr::tr("Found"));
    m_found->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setLayout(vbox({m_query, m_found, dialogButtons(this, QDialogButtonBox::Ok | QDialogButtonBox::Cancel)}));
    resize(520, 360);
    connect(m_query, &QLineEdit::textChanged, this, &FindDialog::search);
    connect(m_found, &QListWidget::itemDoubleClicked, this, &FindDialog::accept);
}

void FindDialog::search() {
    constexpr int mostShown = 100;
    m_found->clear();
    const QString query = m_query->text().trimmed();
    for (const Entry& entry : m_entries) {
        if (query.isEmpty() || m_found->count() == mostShown)
            break;
        if (!entry.text.contains(query, Qt::CaseInsensitive))
            continue;
        const QString trail = trailTo(m_project, entry.place), field = entry.label + ": " + entry.text.simplified();
        (new QListWidgetItem(trail.isEmpty() ? field : trail + "  ·  " + field, m_found))
            ->setData(Qt::UserRole, entry.place);
    }
    m_found->setCurrentRow(0);
}

void FindDialog::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Up && event->key() != Qt::Key_Down)
        return QDialog::keyPressEvent(event);
    m_found->setCurrentRow(
        qMax(0, qMin(m_found->currentRow() + (event->key() == Qt::Key_Up ? -1 : 1), m_found->count() - 1)));
}

void FindDialog::accept() {
    if (!m_found->currentItem())
        return;
    QDialog::accept();
    emit m_document.placeRequested(m_found->currentItem()->data(Qt::UserRole).toString());
}

} // namespace ridgeline
