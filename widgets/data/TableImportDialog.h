#pragma once

#include "core/model/Project.h"
#include "widgets/data/TableDialog.h"

class QDateTimeEdit;

namespace ridgeline {

class Document;

/// Turns a file or pasted cells into a table for a project.
class TableImportDialog : public TableDialog {
public:
    /// `project` gives the time unit, the factors' spelling and the names that are taken. None on Cancel.
    static std::optional<Table> import(QWidget* parent, const Project& project);
    /// Adds the table to the project, and has the window show it.
    static void importInto(QWidget* parent, Document& document);

    explicit TableImportDialog(Project project, QWidget* parent = nullptr);
    /// With a valid name that no table of the project has.
    Table imported() const;

private:
    void chooseColumns() override;
    void refresh() override;

    Project m_project;
    Table m_imported;
    QLineEdit* m_name;
    QListWidget* m_columns;
    QCheckBox* m_skipsGaps;
    QCheckBox* m_sorts;
    QComboBox* m_timeUnit;
    QCheckBox* m_hasOrigin;
    QDateTimeEdit* m_origin;
    QLabel* m_summary;
    TextTableView* m_preview;
};

} // namespace ridgeline
