#include "core/expr/NameUses.h"

#include "core/expr/Syntax.h"

namespace ridgeline {
namespace {

class NameScanner {
public:
    explicit NameScanner(const QString& text) : m_text(text) {}

    std::vector<NameUse> scan() {
        while (m_at < m_text.size()) {
            const QChar letter = m_text[m_at];
            if (isWordLetter(letter))
                readWord();
            else
                readSign(m_text[m_at++]);
        }
        return std::move(m_uses);
    }

private:
    /// An open bracket.
    struct Bracket {
        /// The use whose index it holds.
        std::optional<std::size_t> use;
        /// For a loop, its variable, which holds from the third comma on.
        bool isLoop = false;
        QString counter;
        int commas = 0;
    };

    static bool isWordLetter(QChar letter) {
        return letter.isLetterOrNumber() || letter.isMark() || letter.isSurrogate() || letter == '_' || letter == '.';
    }

    void readWord() {
        const qsizetype start = m_at;
        while (m_at < m_text.size() && isWordLetter(m_text[m_at]))
            ++m_at;
        const QString word = m_text.mid(start, m_at - start);
        const std::optional<std::size_t> continued = std::exchange(m_last, std::nullopt);
        const bool followsNumber = std::exchange(m_followsNumber, false);
        const auto binds = [&](const Bracket& each) { return each.commas >= 3 && each.counter == word; };
        if (word.startsWith('.') && continued) {
            addParts(*continued, word.sliced(1), start + 1);
        } else if (word[0].isDigit() || word[0] == '.') {
            m_followsNumber = true;
        } else if (QStringView(m_text).sliced(m_at).trimmed().startsWith('(')) {
            const auto function = std::ranges::find(functions(), word, &FunctionInfo::name);
            m_opensLoop = function != functions().end() && isLoop(function->op);
        } else if (!m_open.empty() && m_open.back().isLoop && m_open.back().commas == 0) {
            m_open.back().counter = word;
        } else if (!(followsNumber && secondsInSpan(word)) && std::ranges::none_of(m_open, binds)) {
            m_uses.emplace_back();
            addParts(m_uses.size() - 1, word, start);
        }
    }

    void addParts(std::size_t use, const QString& word, qsizetype start) {
        for (const QString& part : word.split('.')) {
            m_uses[use].parts << part;
            m_uses[use].starts.push_back(start);
            start += part.size() + 1;
        }
        m_last = use;
    }

    void readSign(QChar sign) {
        if (sign.isSpace())
            return;
        m_followsNumber = false;
        const std::optional<std::size_t> last = std::exchange(m_last, std::nullopt);
        if (sign == '(' || sign == '[') {
            m_open.push_back({sign == '[' ? last : std::nullopt, std::exchange(m_opensLoop, false)});
        } else if (!m_open.empty() && sign == ',') {
            ++m_open.back().commas;
        } else if (!m_open.empty() && (sign == ')' || sign == ']')) {
            m_last = m_open.back().use;
            m_open.pop_back();
        }
    }

    const QString& m_text;
    qsizetype m_at = 0;
    std::vector<NameUse> m_uses;
    std::vector<Bracket> m_open;
    /// The use that has just ended, and may go on.
    std::optional<std::size_t> m_last;
    bool m_followsNumber = false, m_opensLoop = false;
};

} // namespace

std::vector<NameUse> nameUsesIn(const QString& text) {
    return NameScanner(text).scan();
}

} // namespace ridgeline
