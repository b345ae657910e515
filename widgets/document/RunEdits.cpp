#include "core/operations/Designs.h"
#include "widgets/document/Document.h"

// What the user does to the runs of a document.
namespace ridgeline {
namespace {

/// Does the same for undo and redo, which swaps something with what it holds.
class Swap : public QUndoCommand {
public:
    Swap(const QString& text, std::function<void()> swap) : QUndoCommand(text), m_swap(std::move(swap)) {}

    void undo() override { m_swap(); }
    void redo() override { m_swap(); }

private:
    std::function<void()> m_swap;
};

} // namespace

void Document::removeRun(int index) {
    const QString id = m_runs.all()[static_cast<std::size_t>(index)].id;
    if (&m_runs.all()[static_cast<std::size_t>(index)] == m_runs.running())
        m_runs.finish();
    if (m_runs.indexOf(id) < 0)
        return;
    m_undoStack.push(new Swap(Tr::tr("Remove the run"), [this, id, index, held = std::optional<Run>()]() mutable {
        const int now = m_runs.indexOf(id);
        if (std::optional<Run> removed = std::exchange(held, std::nullopt)) {
            // It may have been resumed meanwhile.
            if (now < 0)
                m_runs.insert(index, *std::move(removed));
        } else if (now >= 0 && &m_runs.all()[static_cast<std::size_t>(now)] != m_runs.running()) {
            held = m_runs.all()[static_cast<std::size_t>(index = now)];
            m_runs.remove(index);
        }
    }));
}

void Document::renameRun(int index, const QString& name) {
    const Run& run = m_runs.all()[static_cast<std::size_t>(index)];
    if (run.name != name && &run != m_runs.running())
        m_undoStack.push(new Swap(Tr::tr("Rename the run"), [this, id = run.id, other = name]() mutable {
            m_runs.amend(id, [&](Run& own) { std::swap(own.name, other); });
        }));
}

void Document::keepOperations(const QString& id, const std::vector<Operations>& operations) {
    for (const Operations& each : operations)
        m_runs.amend(id, [&](Run& run) {
            if (!storedOperations(run, each.point))
                run.operations.push_back(each);
        });
}

void Document::keepForecast(const QString& id, const Forecast& forecast) {
    if (m_runs.amend(id, [&](Run& run) { run.forecast = forecast; }))
        markUnsaved();
}

} // namespace ridgeline
