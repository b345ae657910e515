#pragma once

#include "core/optimize/Study.h"

namespace ridgeline {

/// An option of a method, as data: the form, the command line and the checks are made from it.
struct OptionSpec {
    QString name;
    QString label;
    QString help;
    /// The default is `fallback + perFactor * n`, for n factors.
    double fallback = 0;
    double lower = 0;
    double upper = 1e6;
    bool isWhole = true;
    double perFactor = 0;
    /// Where not empty, the option is one of these words, and the first is its default.
    QStringList choices;
    /// It may also be a list, with one number for each factor.
    bool mayListFactors = false;
};

/// Checked values of a method's options, with defaults filled in.
class Options {
public:
    Options(const std::vector<OptionSpec>& specs, const Project& project);
    double number(const char* name) const { return choice(name).toDouble(); }
    int whole(const char* name) const { return static_cast<int>(number(name)); }
    Point forEachFactor(const char* name) const;
    QString choice(const char* name) const { return m_values.value(name); }

private:
    QHash<QString, QString> m_values;
    std::size_t m_factors;
};

struct Method {
    /// As in `--method`.
    QString key;
    QString label;
    /// When to choose it, in a sentence.
    QString help;
    std::vector<OptionSpec> options;
    bool commonRandomNumbers = true;
    /// Why it cannot solve this valid project, a too small budget included; empty where it can.
    std::function<QString(const Project&, const Options&)> refusal;
    std::function<Ending(Study&, const Options&)> search;
    /// Its `search` picks up from Study::evaluations(), so more budget loses nothing.
    bool canContinue = false;
};

/// In the current language. The first is the default.
std::vector<Method> methods();
std::optional<Method> findMethod(const QString& key);

/// Another method drops the options, which were the old one's.
void setMethod(Optimizer& optimizer, const QString& key);

/// In replications.
int budgetOf(const Project& project);

/// `validate`, and the method's name and options.
Problems checkProject(const Project& project);
/// Those, and whatever else keeps a search from starting. A refusal names a method that can solve the problem.
Problems checkSearch(const Project& project);

/// Sequential kriging, with no setting but the budget: see docs/auto.md.
Method autoMethod();

// The methods of the five papers that docs/methods.md names, one to a file.

Method rsmMethod();
Method complexMethod();
Method gradientProjectionMethod();
Method secondOrderMethod();
Method splineMethod();
Method linearizationMethod();

} // namespace ridgeline
