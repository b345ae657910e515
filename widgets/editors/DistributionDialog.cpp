#include "widgets/editors/DistributionDialog.h"

#include "core/model/ProjectScope.h"
#include "core/model/Sizes.h"
#include "core/stats/Family.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/editors/ExpressionEdit.h"
#include "widgets/plots/PlotView.h"

#include <QComboBox>
#include <QFormLayout>

namespace ridgeline {
namespace {

/// Arguments that give this mean.
std::vector<double> typicalArguments(Distribution distribution, double mean) {
    switch (distribution) {
    case Distribution::Normal:
    case Distribution::Lognormal:
        return {mean, mean / 5};
    case Distribution::Uniform:
        return {mean / 2, mean * 1.5};
    case Distribution::Triangular:
        return {mean / 2, mean, mean * 1.5};
    case Distribution::Gamma:
        return {4, mean / 4};
    case Distribution::Weibull:
        return {2, mean / std::tgamma(1.5)};
    case Distribution::Bernoulli:
        return {0.5};
    default:
        return {mean};
    }
}

QString useOf(Distribution distribution) {
    switch (distribution) {
    case Distribution::Exponential:
        return Tr::tr("Exponential: times between independent arrivals");
    case Distribution::Normal:
        return Tr::tr("Normal: symmetric, and may be negative");
    case Distribution::Uniform:
        return Tr::tr("Uniform: anything in a range");
    case Distribution::Triangular:
        return Tr::tr("Triangular: least, most likely, greatest");
    case Distribution::Gamma:
        return Tr::tr("Gamma: work of several steps");
    case Distribution::Lognormal:
        return Tr::tr("Lognormal: work with rare long cases");
    case Distribution::Weibull:
        return Tr::tr("Weibull: times to failure");
    case Distribution::Bernoulli:
        return Tr::tr("Bernoulli: 1 or 0");
    case Distribution::Poisson:
        return Tr::tr("Poisson: counts");
    default:
        return {};
    }
}

/// Over the range in which nearly all draws fall.
Plot densityPlot(const Family& family) {
    const double low = family.quantile(0.001);
    const double high = family.quantile(0.997);
    const bool isCount = family.isDiscrete();
    Series series{isCount ? Series::Style::Bars : Series::Style::Line};
    const double step = isCount ? std::max(1.0, std::ceil((high - low) / 60)) : (high - low) / 120;
    for (int i = 0; i <= 120 && step > 0 && low + i * step <= high; ++i) {
        series.x.push_back(low + i * step);
        series.y.push_back(std::exp(family.logDensity(series.x.back())));
    }
    return {{}, Tr::tr("Value"), isCount ? Tr::tr("Probability") : Tr::tr("Density"), {series}};
}

/// The texts of the arguments, where `text` is one draw.
QStringList drawArguments(const Expr& text) {
    try {
        if (parseExpression(text).op != Op::Draw)
            return {};
    } catch (const ExpressionError&) {
        return {};
    }
    QStringList values{QString()};
    int depth = 0;
    for (const QChar letter : text.section('(', 1).section(')', 0, -2)) {
        depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
        if (letter == ',' && depth == 0)
            values << QString();
        else
            values.back() += letter;
    }
    return values;
}

} // namespace

DistributionDialog::DistributionDialog(Project project, const Expr& text, QWidget* parent)
    : QDialog(parent), m_project(std::move(project)), m_mean(literalNumber(text).value_or(1)), m_family(new QComboBox),
      m_form(new QFormLayout), m_plot(new PlotView), m_summary(plainLabel()) {
    setWindowTitle(Tr::tr("Choose a distribution"));
    QDialogButtonBox* buttons = dialogButtons(this, QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_accept = buttons->button(QDialogButtonBox::Ok);
    setLayout(vbox({m_family, m_form, {m_plot, 1}, m_summary, buttons}));
    resize(480, 460);

    for (const FunctionInfo& function : functions())
        if (function.distribution && !useOf(*function.distribution).isEmpty())
            m_family->addItem(useOf(*function.distribution), function.name);
    m_family->setAccessibleName(Tr::tr("Distribution"));
    const int family = m_family->findData(text.section('(', 0, 0).trimmed());
    m_family->setCurrentIndex(std::max(family, 0));
    showArguments(family < 0 ? QStringList() : drawArguments(text));
    connect(m_family, &QComboBox::currentIndexChanged, this, [this] { showArguments({}); });
}

const FunctionInfo& DistributionDialog::chosen() const {
    return *findNamed(functions(), m_family->currentData().toString());
}

void DistributionDialog::showArguments(const QStringList& values) {
    while (m_form->rowCount() > 0)
        m_form->removeRow(0);
    m_arguments.clear();
    const std::vector<double> typical = typicalArguments(*chosen().distribution, m_mean > 0 ? m_mean : 1);
    for (const QString& parameter : chosen().parameters) {
        auto* edit = new ExpressionEdit([this] { return ProjectScope(m_project).names(); }, true);
        edit->setText(
            values.value(std::ssize(m_arguments), QString::number(typical[m_arguments.size()], 'g', 4)).trimmed());
        connect(edit, &QLineEdit::textEdited, this, [this] { preview(); });
        m_form->addRow(parameter, edit);
        setTabOrder(m_arguments.empty() ? static_cast<QWidget*>(m_family) : m_arguments.back(), edit);
        m_arguments.push_back(edit);
    }
    preview();
}

Expr DistributionDialog::expression() const {
    const QStringList arguments = textsOf(m_arguments, [&](const QLineEdit* edit) { return edit->text().trimmed(); });
    return chosen().name + '(' + arguments.join(", ") + ')';
}

void DistributionDialog::preview() {
    Family family{*chosen().distribution};
    const Project entries = unfolded(m_project);
    ProjectScope scope(entries, startPoint(entries));
    Problems problems;
    for (const QLineEdit* edit : m_arguments)
        if (const auto program = checkExpression(edit->text(), scope, {}, problems); program && program->constant())
            family.arguments.push_back(*program->constant());
    const bool areNumbers = family.arguments.size() == m_arguments.size();
    const Message fault = areNumbers ? Sampler::fault(family.distribution, family.arguments) : Message();
    m_accept->setEnabled(fault.isEmpty());
    if (!areNumbers || !fault.isEmpty()) {
        m_plot->setPlot({});
        m_summary->setText(areNumbers ? fault.text()
                                      : Tr::tr("There is no plot while an argument is not a fixed number."));
        return;
    }
    m_mean = family.mean();
    m_plot->setPlot(densityPlot(family));
    m_summary->setText(Tr::tr("%1 has the mean %2.").arg(expression(), formatNumber(m_mean)));
}

} // namespace ridgeline
