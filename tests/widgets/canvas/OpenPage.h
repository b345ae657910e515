#pragma once

#include "widgets/canvas/ModelPage.h"
#include "widgets/canvas/panels/Inspector.h"
#include "widgets/canvas/view/CanvasView.h"

#include <QTest>
#include <QtWidgets>
#include <gtest/gtest.h>

namespace ridgeline {

/// A Model page in a window, and a user's hands.
class OpenPage {
public:
    explicit OpenPage(const Project& project)
        : document({project}), page(document), view(*page.findChild<CanvasView*>()), state(view.state()) {
        page.resize(1060, 600);
        page.show();
        activate();
        view.setFocus();
    }

    void activate() {
        page.activateWindow();
        QApplication::processEvents();
        EXPECT_TRUE(QTest::qWaitForWindowActive(&page));
    }

    template <class Widget> Widget* named(const QString& name) {
        QApplication::processEvents();
        for (Widget* widget : page.findChildren<Widget*>()) {
            const auto* button = qobject_cast<QAbstractButton*>(widget);
            if (widget->isVisible() && (widget->accessibleName() == name || (button && button->text() == name)))
                return widget;
        }
        throw Error("No control is called " + name);
    }

    const Drawing::Box& box(const QString& name) const {
        for (const Drawing::Box& each : state.drawing().boxes)
            if (nameOf(state.project(), state.type(), each.item) == name)
                return each;
        throw Error("Nothing is called " + name);
    }
    QPoint at(const QString& name) const { return view.fromDrawing(box(name).centre).toPoint(); }
    /// On a line of its text, where the first is its title.
    QPoint atLine(const QString& name, int line) const {
        const QRectF text = box(name).shape.text.translated(box(name).centre);
        return view.fromDrawing({text.center().x(), text.top() + (line + 0.5) * lineHeight}).toPoint();
    }
    QPoint port(const QString& name) const { return view.fromDrawing(box(name).outPort() + QPointF(5, 0)).toPoint(); }
    QPoint edge(const QString& from, std::size_t exit, double share = 0.5) const {
        const QPolygonF& points = state.drawing().edge(box(from).item.edge(exit))->points;
        return view.fromDrawing(QLineF(points[points.size() - 2], points.last()).pointAt(share)).toPoint();
    }

    void drag(QWidget* widget, const QPoint& from, const QPoint& to) {
        QTest::mousePress(widget, Qt::LeftButton, {}, from);
        for (const QPoint& point : {(from + to) / 2, to})
            QTest::mouseMove(widget, point);
        QTest::mouseRelease(widget, Qt::LeftButton, {}, to);
    }
    void drag(const QPoint& from, const QPoint& to) { drag(&view, from, to); }
    void dropPart(const QString& part, const QPoint& point) {
        auto* button = named<QToolButton>(part);
        drag(button, button->rect().center(), button->mapFromGlobal(view.mapToGlobal(point)));
    }
    void click(const QPoint& point) { QTest::mouseClick(&view, Qt::LeftButton, {}, point); }
    void doubleClick(const QPoint& point) {
        activate();
        QTest::mouseDClick(&view, Qt::LeftButton, {}, point);
    }
    void press(const QString& button) {
        activate();
        QTest::mouseClick(named<QAbstractButton>(button), Qt::LeftButton);
    }
    static void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(QApplication::focusWidget(), key, modifiers);
    }

    /// By its key, and under the name that it comes with.
    static void add(Qt::Key part) {
        key(part);
        key(Qt::Key_Escape);
    }

    /// Into the field that has the focus.
    static void type(const QString& text) {
        QWidget* field = QApplication::focusWidget();
        QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(field, text);
        if (QWidget* completions = QApplication::activePopupWidget())
            QTest::keyClick(completions, Qt::Key_Escape);
        QTest::keyClick(field, Qt::Key_Return);
    }
    void fill(const QString& key, const QString& text) {
        activate();
        auto* field = page.findChild<QLineEdit*>(page.findChild<Inspector*>()->place() + '.' + key);
        ASSERT_TRUE(field) << qPrintable(key);
        QTest::mouseClick(field, Qt::LeftButton);
        ASSERT_TRUE(field->hasFocus());
        type(text);
    }
    void choose(const QString& entry) {
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        ASSERT_TRUE(menu);
        for (QAction* action : menu->actions())
            if (action->text() == entry) {
                QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
                return activate();
            }
        menu->close();
        FAIL() << qPrintable(entry);
    }
    void simulate() {
        press("Simulate");
        ASSERT_TRUE(document.runs().isRunning()) << qPrintable(named<QLabel>("Status")->text());
        ASSERT_TRUE(QTest::qWaitFor([&] { return !document.runs().isRunning(); }, 60'000));
    }
    std::string wiring(std::size_t chain = 0) const {
        QStringList words;
        for (const Element& element : chainAt(state.level(), chain).elements)
            words << element.name + '>' + targetsOf(element).join(',');
        return words.join(' ').toStdString();
    }

    Document document;
    ModelPage page;
    CanvasView& view;
    CanvasState& state;
};

} // namespace ridgeline
