#include "core/edit/Shape.h"

#include "core/base/Text.h"

#include <cmath>

namespace ridgeline {
namespace {

constexpr double circleRadius = 18;
constexpr qsizetype mostCaptionLines = 6;

/// In ems, after DejaVu Sans.
double letterWidth(QChar letter) {
    if (QStringView(u"iljI.,:;'!| /·").contains(letter))
        return 0.32;
    if (QStringView(u"tfr()-").contains(letter))
        return 0.4;
    if (QStringView(u"mwMW%@…").contains(letter) || letter.unicode() > 0x2000)
        return 0.97;
    if (QStringView(u"+<>=^").contains(letter))
        return 0.84;
    return letter.isUpper() ? 0.72 : 0.62;
}

/// The length of the first line of `text`: up to a space if it can be, else up to a joint within a name or a formula.
qsizetype firstLineLength(QStringView text, double ems) {
    qsizetype space = 0, joint = 0;
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (text[i] == ' ')
            space = i;
        else if (i > 0 && (QStringView(u"(.,_*/+").contains(text[i - 1]) ? !text[i].isDigit() || text[i - 1] != '.'
                                                                         : text[i].isUpper() && text[i - 1].isLower()))
            joint = i;
        ems -= letterWidth(text[i]);
        if (ems < 0 && i > 0 && !text[i].isLowSurrogate())
            return space > 0 ? space : joint > 0 ? joint : i;
    }
    return text.size();
}

double emsPerPixel(int pixels, bool isBold) {
    return 1 / (pixels * (isBold ? 1.14 : 1.0));
}

QStringList wrapped(const QStringList& paragraphs, double width, qsizetype mostLines, bool isTitle = false) {
    const double ems = width * emsPerPixel(isTitle ? titlePixels : captionPixels, isTitle);
    QStringList lines;
    for (const QString& paragraph : paragraphs) {
        const QString text = paragraph.simplified();
        for (QStringView rest = text; !rest.isEmpty();) {
            if (lines.size() == mostLines) {
                lines.last().chop(1);
                lines.last() += u'…';
                return lines;
            }
            const qsizetype length = firstLineLength(rest, ems);
            lines << rest.left(length).toString();
            rest = rest.mid(length).trimmed();
        }
    }
    return lines;
}

QStringList assignments(const Bindings& bindings) {
    QStringList lines;
    for (const Binding& binding : bindings)
        lines << binding.name + " = " + binding.value;
    return lines;
}

QStringList callCaption(const Element& call) {
    const QString service = call.unit.isEmpty() ? QString() : call.unit + '.' + call.service;
    const QString arguments = call.arguments.join(", ");
    if (arguments.isEmpty())
        return {service};
    const QString whole = service + '(' + arguments + ')';
    return textWidth(whole, captionPixels) <= 134 ? QStringList{whole} : QStringList{service, arguments};
}

QStringList captionOf(const Element& element) {
    switch (element.type) {
    case ElementType::Source:
        if (!element.timetable.isEmpty() || !element.rates.isEmpty())
            return {element.timetable, element.rates};
        return {element.every.isEmpty() || element.every.contains('(') ? element.every
                                                                       : Tr::tr("every %1").arg(element.every)};
    case ElementType::Delay:
        return {element.duration.isEmpty() || element.duration.contains('(')
                    ? element.duration
                    : Tr::tr("takes %1").arg(element.duration)};
    case ElementType::Call:
        return callCaption(element);
    case ElementType::Assign:
        return assignments(element.set);
    case ElementType::Sink:
        return {element.value.isEmpty() ? QString() : Tr::tr("returns %1").arg(element.value)};
    case ElementType::Wait:
        return {Tr::tr("until %1").arg(element.until)};
    case ElementType::Gather:
        return {
            (element.patience.isEmpty() ? Tr::tr("batches of %1") : Tr::tr("batches of up to %1")).arg(element.size)};
    case ElementType::Tally:
        return {element.value};
    default:
        return {};
    }
}

QStringList captionOf(const Unit& unit) {
    if (unit.isCounter())
        return {unit.upper.isEmpty() ? Tr::tr("no upper limit") : Tr::tr("holds up to %1").arg(unit.upper.join(", "))};
    if (!unit.isServer())
        return QStringList{unit.type} + assignments(unit.arguments);
    QStringList lines{unit.schedule ? Tr::tr("works in shifts")
                                    : Tr::tr("capacity %1").arg(unit.capacity.isEmpty() ? "1" : unit.capacity)};
    if (!unit.speed.isEmpty())
        lines << Tr::tr("speed %1").arg(unit.speed);
    return lines;
}

QSizeF textSize(const Shape& shape) {
    double width = 0;
    for (const QString& line : shape.title)
        width = std::max(width, textWidth(line, titlePixels, true));
    for (const QString& line : shape.caption)
        width = std::max(width, textWidth(line, captionPixels));
    return {width, lineHeight * static_cast<double>(shape.title.size() + shape.caption.size())};
}

QRectF centred(double width, double height) {
    return {-width / 2, -height / 2, width, height};
}

QRectF beneath(const QRectF& above, double width, int lines) {
    return {-width / 2, above.bottom() + 3, width, lines * lineHeight + 4};
}

/// The narrowest box from `least` to `most` in which the text needs few lines.
Shape boxShape(const QString& title, const QStringList& caption, int least, int most, double left, double right) {
    Shape shape;
    int width = least;
    for (;; width += 20) {
        shape.title = wrapped({title}, width - left - right, 3, true);
        shape.caption = wrapped(caption, width - left - right, mostCaptionLines);
        if (width >= most || (shape.title.size() <= 1 && shape.caption.size() <= caption.size()))
            break;
    }
    const double height = textSize(shape).height();
    shape.body = centred(width, std::max(44.0, height + 14));
    shape.text = centred(width, height).adjusted(left, 0, -right, 0);
    return shape;
}

Shape cardShape(const QString& title, const QStringList& caption) {
    Shape shape = boxShape(title, caption, 180, 180, 42, 6);
    shape.body |= centred(180, 56);
    return shape;
}

} // namespace

Shape shapeOf(const Element& element) {
    const ElementType type = element.type;
    const bool isBar = type == ElementType::Branch || type == ElementType::Fork || type == ElementType::Join;
    if (!isBar && type != ElementType::Sink && type != ElementType::Source && type != ElementType::Entry) {
        Shape shape = boxShape(element.title(), captionOf(element), 100, 160, 12, 14);
        if (type == ElementType::Call || type == ElementType::Wait || type == ElementType::Gather)
            shape.measures = beneath(shape.body, 120, 2);
        return shape;
    }
    Shape shape;
    shape.title = wrapped({element.title()}, 110, 3, true);
    shape.caption = wrapped(captionOf(element), 110, mostCaptionLines);
    const QSizeF size = textSize(shape);
    shape.text = centred(size.width(), size.height());
    if (isBar) {
        const auto exits =
            type == ElementType::Branch ? element.cases.size() + 1 : std::size_t(element.branches.size());
        shape.body = centred(10, std::clamp(static_cast<double>(exits), 2.0, 4.0) * 20 + 8);
        shape.text.moveBottom(shape.body.top() - 3);
    } else {
        shape.body = centred(2 * circleRadius, 2 * circleRadius);
        shape.text.moveTop(circleRadius + 4);
        if (type != ElementType::Entry)
            shape.measures = beneath(shape.text, 110, 1);
    }
    return shape;
}

Shape shapeOf(const Unit& unit) {
    Shape shape = cardShape(unit.title(), captionOf(unit));
    shape.measures = beneath(shape.body, shape.body.width(), 3);
    return shape;
}

Shape externalShape(const QString& name) {
    return cardShape(name, {Tr::tr("given from outside")});
}

Shape shapeOf(const Note& note) {
    Shape shape;
    shape.caption = wrapped(note.text.split('\n'), 200, 30);
    const QSizeF size = textSize(shape).expandedTo({60, lineHeight});
    shape.text = centred(size.width(), size.height());
    shape.body = shape.text.adjusted(-10, -9, 12, 9);
    return shape;
}

QStringList exitLabel(const Element& element, std::size_t exit) {
    if (element.type != ElementType::Branch)
        return element.type != ElementType::Fork && exit == 1 ? QStringList{Tr::tr("gives up")} : QStringList();
    if (exit >= element.cases.size())
        return {Tr::tr("else")};
    const BranchCase& branchCase = element.cases[exit];
    if (!branchCase.when.isEmpty() || branchCase.probability.isEmpty())
        return wrapped({branchCase.when}, branchCase.when.size() > 40 ? 180 : 120, mostCaptionLines);
    bool isNumber = false;
    const double probability = branchCase.probability.toDouble(&isNumber);
    return wrapped({isNumber ? formatNumber(100 * probability) + " %" : "p = " + branchCase.probability}, 120,
                   mostCaptionLines);
}

QSizeF labelSize(const QStringList& lines) {
    return lines.isEmpty() ? QSizeF(0, 0) : textSize({.caption = lines}) + QSizeF(8, 2);
}

QString chainHeading(const Chain& chain, bool isService) {
    if (!isService)
        return chain.title();
    const QString parameters = chain.parameters.isEmpty() ? QString() : " (" + chain.parameters.join(", ") + ')';
    return Tr::tr("Service: %1").arg(chain.title() + parameters);
}

double textWidth(const QString& text, int pixels, bool isBold) {
    double ems = 0;
    for (const QChar letter : text)
        ems += letterWidth(letter);
    return ems / emsPerPixel(pixels, isBold);
}

double onGrid(double coordinate) {
    return std::round(coordinate / gridStep) * gridStep + 0.0; // Adding 0 turns -0 into 0.
}

} // namespace ridgeline
