
#include "core/chain/compile/Compiler.h"
#include "core/chain/engine/Engine.h"
#include "core/eval/Model.h"

namespace ridgeline {
namespace {

class ChainModel : public Model {
public:
    explicit ChainModel(std::unique_ptr<chain::Network> network) : m_engine(std::move(network)) {}

    ModelResult replicate(Seed seed, const std::stop_token& stop) override {
        try {
            m_engine.start(seed, stop);
            m_engine.runTo(m_engine.end());
            chain::Leftovers left = m_engine.takeCensus();
            return {m_engine.takeOutputs(), {}, std::move(left.warnings), std::move(left.backlogs)};
        } catch (const chain::Fault& fault) {
            return {.failure = fault.message};
        } catch (const chain::Halt&) {
            return {};
        }
    }

private:
    chain::Engine m_engine;
};

} // namespace

std::unique_ptr<Model> compileChain(const Project& project, const Point& point,
                                    const std::vector<OutputRequest>& requests) {
    return std::make_unique<ChainModel>(chain::compileNetwork(project, point, requests));
}

} // namespace ridgeline
