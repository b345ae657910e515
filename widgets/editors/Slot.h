#pragma once

#include "core/project/Fields.h"

namespace ridgeline {

/// The address of one value that can be typed or picked. Forms and tables edit nothing else.
struct Slot {
    /// The record's place, and the field's key in it.
    QString record;
    QString key;
    /// In a list or in bindings, which entry; for bindings `isName` picks its name over its value.
    int index = -1;
    bool isName = false;
    /// In the optimizer's options, which one. It need not be set.
    QString option;
};

struct SlotChoice {
    QString value;
    QString label;
};

/// What an editor shows for a slot.
struct SlotView {
    enum class Kind { Text, LongText, Name, Number, Expression, Choice, Flag };
    Kind kind = Kind::Text;
    /// As problems spell it.
    QString place;
    QString label;
    QString help;
    /// A number in the user's locale; for a choice its value; for a flag "true" or nothing.
    QString text;
    QString placeholder;
    std::vector<SlotChoice> choices;

    /// For a choice its label, else the text.
    QString display() const;
};

const Field* findField(const Fields& fields, const QString& key);

/// None where the slot does not exist. `project` is not changed; fields just need one that could be.
std::optional<SlotView> viewSlot(Project& project, const Slot& slot);
/// Renames through all references where the slot defines a name. Throws InputError for a text that does not fit.
void setSlot(Project& project, const Slot& slot, const QString& text);

/// The names that an expression or a name in `slot` may use.
QStringList namesForSlot(const Project& project, const Slot& slot);

/// Adds to, or removes from, the list, bindings or records in `slot`. What is new gets a free name.
void appendEntry(Project& project, const Slot& slot);
void removeEntry(Project& project, const Slot& slot);

/// In the user's locale, with every digit. Reading throws InputError, also where a separator could mean two things.
QString editableNumber(double value);
double readNumber(const QString& text);
/// As `editableNumber` where `stored` spells a number, else as it is.
QString editableLiteral(const QString& stored);

} // namespace ridgeline
