#pragma once

#include <cstddef>
#include <memory>
#include <new>
#include <vector>

namespace ridgeline::chain {

template <class Record> void prefetch(const Record* record) {
    constexpr std::size_t cacheLine = 64;
    for (std::size_t offset = 0; record && offset < sizeof(Record) + cacheLine; offset += cacheLine)
        __builtin_prefetch(reinterpret_cast<const std::byte*>(record) + offset);
}

/// Records that stay where they are, and are used again. Memory is only asked for at a new peak. A record has a
/// member `next`, and may be followed by a fixed number of doubles.
template <class Record> class Pool {
public:
    explicit Pool(std::size_t doubles = 0) : m_stride(sizeof(Record) + doubles * sizeof(double)) {}

    /// With whatever its last user left in it.
    Record* take() {
        Record* record = m_free;
        if (!record) [[unlikely]]
            return takeNew();
        m_free = record->next;
        return record;
    }
    void give(Record* record) {
        record->next = m_free;
        m_free = record;
    }
    /// Takes all back.
    void clear() {
        m_free = nullptr;
        m_peak = 0;
    }

    bool isExhausted() const { return !m_free; }
    std::size_t peak() const { return m_peak; }
    std::size_t recordBytes() const { return m_stride; }

private:
    [[gnu::noinline]] Record* takeNew() {
        constexpr std::size_t chunk = 128;
        if (m_peak == m_chunks.size() * chunk)
            m_chunks.push_back(std::make_unique_for_overwrite<std::byte[]>(chunk * m_stride));
        std::byte* memory = m_chunks[m_peak / chunk].get() + m_peak % chunk * m_stride;
        ++m_peak;
        return new (memory) Record{};
    }

    Record* m_free = nullptr;
    std::size_t m_peak = 0;
    std::size_t m_stride;
    std::vector<std::unique_ptr<std::byte[]>> m_chunks;
};

} // namespace ridgeline::chain
