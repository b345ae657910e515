#pragma once

#include <QString>
#include <stdexcept>
#include <vector>

namespace ridgeline {

/// Something wrong with the user's input, and where.
struct Problem {
    /// In a project the path of keys, as `model.chains[0].elements[2].unit`; else a file, line or cell.
    QString place;
    QString message;
    bool isWarning = false;
    /// The names on the way to the place, as "Jobs > Step1". Filled in by `validate`.
    QString trail;

    QString text() const;
    bool operator==(const Problem&) const = default;
};
using Problems = std::vector<Problem>;

bool hasErrors(const Problems& problems);

/// The work failed. `message()` is for the user. The command line exits with 1.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}
    QString message() const { return QString::fromUtf8(what()); }
};

/// The input is at fault. The command line exits with 2.
class InputError : public Error {
public:
    explicit InputError(Problems problems);
    InputError(const QString& place, const QString& message) : InputError(Problems{{place, message}}) {}
    const Problems& problems() const { return m_problems; }

private:
    Problems m_problems;
};

/// The machine is at fault, and not the model: its disk, its memory, a missing program.
class MachineFault : public Error {
public:
    using Error::Error;
};

/// For the user, also where memory ran out.
QString messageOf(const std::exception& error);

/// Does `read`, with `name` in front of each place that it complains of.
template <class Read> auto withPlace(const QString& name, Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        Problems problems = error.problems();
        for (Problem& problem : problems)
            problem.place = problem.place.isEmpty() ? name : name + ": " + problem.place;
        throw InputError(problems);
    }
}

} // namespace ridgeline
