// Takes the manual's pictures from the real window, off screen: ./run pictures

#include "app/window/MainWindow.h"
#include "app/window/Workspace.h"
#include "core/expr/Random.h"
#include "core/io/Files.h"
#include "core/io/ProjectFile.h"
#include "core/plot/FitPlots.h"
#include "tests/support/Support.h"
#include "widgets/canvas/ModelPage.h"
#include "widgets/canvas/view/CanvasView.h"
#include "widgets/canvas/view/Commands.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Theme.h"
#include "widgets/operations/GanttView.h"
#include "widgets/plots/PlotView.h"
#include "widgets/results/ForecastCard.h"

#include <QTest>
#include <QtWidgets>
#include <clocale>
#include <iostream>

namespace ridgeline {
namespace {

QString picturePath(const QString& name) {
    return QApplication::arguments().at(1) + '/' + name + ".png";
}

void keepPicture(const QString& name, const QPixmap& picture) {
    if (!picture.save(picturePath(name)))
        throw Error("Cannot write " + name);
}

/// Until the work in the background has ended, and with it the use of the processor.
void settle() {
    for (std::clock_t before = -CLOCKS_PER_SEC; std::clock() - before > CLOCKS_PER_SEC / 20; QTest::qWait(400))
        before = std::clock();
}

/// A project in the main window.
class Scene {
public:
    explicit Scene(const Project& project) {
        writeFile(m_folder.filePath("project.json"), projectJson(project));
        window.resize(1280, 720);
        window.show();
        if (!QTest::qWaitForWindowActive(&window) || !window.files().open(m_folder.filePath("project.json")))
            throw Error("Cannot open " + project.name);
        settle();
    }

    /// The first that is shown, and has this text or accessible name if one is given.
    template <class Widget> Widget& find(const QString& name = {}) {
        for (QWidget* each : window.findChildren<QWidget*>())
            if (auto* widget = dynamic_cast<Widget*>(each);
                widget && each->isVisible() &&
                (name.isEmpty() || each->accessibleName() == name || each->property("text") == name))
                return *widget;
        throw Error("Nothing is called " + name);
    }
    void press(const QString& button) {
        find<QAbstractButton>(button).click();
        settle();
    }
    void turnTo(Workspace::Page page, int tab = -1) {
        window.workspace()->setPage(page);
        settle();
        if (tab >= 0)
            find<QTabWidget>().setCurrentIndex(tab);
    }
    void search() {
        window.findChild<QAction*>("run")->trigger();
        while (runs().isRunning())
            settle();
        window.workspace()->setPage(Workspace::ResultsTab);
        turnTo(Workspace::RunTab);
    }
    RunList& runs() { return window.files().document()->runs(); }

    void shoot(const QString& name, QWidget* part = nullptr) {
        settle();
        keepPicture(name, (part ? part : &window)->grab());
    }
    /// Without the lists on its left.
    void shootPage(const QString& name) {
        shoot(name, window.workspace()->findChild<QStackedWidget*>()->currentWidget());
    }

    MainWindow window;

private:
    QTemporaryDir m_folder;
};

Project pictured(const QString& name) {
    return parseProject(readFile(test::sourcePath("tests/pictures/" + name + ".json")));
}

void shootTutorial() {
    {
        Scene drawn(pictured("tutorial-drawn"));
        drawn.find<ModelPage>().showPlace("model.chains[0].elements[1]");
        drawn.shootPage("tutorial-process");
    }
    Scene scene(pictured("tutorial"));
    scene.find<ModelPage>().showPlace("tables[0]");
    scene.shootPage("tutorial-rates");
    scene.turnTo(Workspace::ProblemTab);
    scene.shootPage("tutorial-problem");
    scene.search();
    scene.turnTo(Workspace::ResultsTab);
    scene.shootPage("results");
    scene.press("Test the forecast");
    scene.shoot("forecast", &scene.find<ForecastCard>());
    scene.turnTo(Workspace::OperationsTab, 0);
    scene.shootPage("queues");
    scene.turnTo(Workspace::OperationsTab, 1);
    scene.shootPage("lead-times");
}

void shootCanvas() {
    Scene shapes(pictured("shapes"));
    savePicture(shapes.find<CanvasView>().state(), picturePath("shapes"));

    Scene hub(loadExample("parcel-hub"));
    hub.press("Watch");
    hub.find<CanvasView>().fit();
    auto& position = hub.find<QSlider>();
    position.setValue(position.maximum() / 2);
    hub.shootPage("watch");
}

void shootSearches() {
    Project tandem = loadExample("tandem-queue");
    tandem.optimizer = {.budget = 300};
    Scene automatic(tandem);
    automatic.search();
    automatic.shoot("window");
    automatic.turnTo(Workspace::DiagnosticsTab);
    automatic.shootPage("diagnostics");

    Project duel = loadExample("tank-duel-constrained");
    duel.optimizer = {.method = "gradient-projection", .budget = 200};
    Scene stepwise(duel);
    stepwise.search();
    stepwise.find<QSlider>("Timeline").setValue(2);
    stepwise.shootPage("map");
}

void shootResiduals() {
    using Miss = std::function<double(double x, double noise)>;
    const std::array<std::pair<const char*, Miss>, 4> patterns{
        {{"As it should be", [](double, double noise) { return noise; }},
         {"A bow", [](double x, double noise) { return noise + 40 * (x - 0.5) * (x - 0.5); }},
         {"A funnel", [](double x, double noise) { return noise * (0.1 + 4 * x * x); }},
         {"An outlier", [](double x, double noise) { return noise + (x == 0.5 ? 9 : 0); }}}};
    QWidget row;
    auto* layout = new QHBoxLayout(&row);
    for (const auto& [title, miss] : patterns) {
        Random random(1);
        Observations data;
        for (int i = 0; i <= 60; ++i) {
            data.points.push_back({i / 60.0});
            data.values.push_back(20 + i + miss(i / 60.0, random.normal()));
        }
        Plot plot = residualPlot(fitPolynomial(data, Box::around(data.points), Order::Linear), "cost");
        plot.title = title;
        auto* view = new PlotView;
        view->setPlot(std::move(plot));
        layout->addWidget(view);
    }
    row.resize(1000, 250);
    row.show();
    settle();
    keepPicture("residuals", row.grab());
}

void shootGantt() {
    Scene shop(loadExample("job-shop"));
    shop.turnTo(Workspace::OperationsTab, 2);
    shop.shootPage("gantt");
}

} // namespace
} // namespace ridgeline

int main(int argc, char** argv) try {
    using namespace ridgeline;
    // Settings and autosaves must not touch the user's own.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toUtf8());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    if (argc != 2)
        throw Error("Usage: ridgeline-pictures FOLDER");
    std::setlocale(LC_NUMERIC, "C");
    QLocale::setDefault(QLocale::c());
    applyAppearance(Appearance::Light);
    for (const auto shoot : {shootTutorial, shootCanvas, shootSearches, shootResiduals, shootGantt})
        shoot();
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
