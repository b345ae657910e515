#include "core/diagram/Shape.h"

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

QStringList captionOf(const chain::Kind& kind, const Part& part) {
    const QString line = kind.shortCaption(part);
    return !line.isEmpty() && textWidth(line, captionPixels) <= 134 ? QStringList{line} : kind.caption(part);
}

Unit withNumbers(Unit unit, const Project& project) {
    for (const chain::FieldSpec& field : chain::kindOf(unit).fields) {
        const QString name = unit.text(field.key).trimmed();
        if (field.meaning != Meaning::Expression || name.isEmpty() || findNamed(project.model.chain.variables, name) ||
            std::ranges::any_of(project.model.chain.unitTypes, [&](const UnitType& type) {
                return findNamed(type.parameters, name) || findNamed(type.variables, name);
            }))
            continue;
        if (const Binding* parameter = findNamed(project.parameters, name))
            unit.set(field.key, parameter->value);
        const Factor* factor = findNamed(project.factors, name);
        if (factor && factor->type <= FactorType::Integer && !factor->size)
            unit.set(field.key, Tr::tr("%1 (%2 to %3)")
                                    .arg(formatNumber(startPoint({.factors = {*factor}}).front()),
                                         formatNumber(factor->lower), formatNumber(factor->upper)));
    }
    return unit;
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
    const chain::ElementKind& kind = chain::kindOf(element);
    const chain::Look& look = kind.look;
    if (!look.isBar() && !look.isCircle()) {
        Shape shape = boxShape(element.title(), captionOf(kind, element), 100, 160, 12, 14);
        if (!look.shown.isEmpty())
            shape.measures = beneath(shape.body, 120, 2);
        return shape;
    }
    Shape shape;
    shape.title = wrapped({element.title()}, 110, 3, true);
    shape.caption = wrapped(captionOf(kind, element), 110, mostCaptionLines);
    const QSizeF size = textSize(shape);
    shape.text = centred(size.width(), size.height());
    if (look.isBar()) {

        shape.body = centred(10, std::clamp(static_cast<double>(exitsOf(element).size()), 2.0, 4.0) * 20 + 8);
        shape.text.moveBottom(shape.body.top() - 3);
    } else {
        shape.body = centred(2 * circleRadius, 2 * circleRadius);
        shape.text.moveTop(circleRadius + 4);
        if (!look.shown.isEmpty())
            shape.measures = beneath(shape.text, 110, 1);
    }
    return shape;
}

Shape shapeOf(const Unit& unit, const Project& project) {
    Shape shape = cardShape(unit.title(), captionOf(chain::kindOf(unit), withNumbers(unit, project)));
    shape.measures = beneath(shape.body, shape.body.width(), chain::kindOf(unit).look.hasTrack ? 5 : 3);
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

QStringList exitLabel(const Element& element, const Exit& exit) {
    const chain::ElementKind& kind = chain::kindOf(element);
    if (!exit.isWay())
        return exit.field       ? QStringList{exit.field->exitLabel.text()}
               : kind.hasWays() ? QStringList{kind.restLabel(element)}
                                : QStringList();
    const QString label = kind.wayLabel(element, exit.way);
    return wrapped({label}, label.size() > 40 ? 180 : 120, mostCaptionLines);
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
