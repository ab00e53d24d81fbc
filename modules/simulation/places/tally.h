#pragma once

#include <cstddef>
#include <utility>

namespace andana {

/// Counts the people who have a claim on something with limited room. It must outlive its claims, and not move.
class Tally {
public:
    /// Counts for as long as it lasts.
    class Claim {
    public:
        Claim() = default;
        Claim(Claim&& other) noexcept : m_tally(std::exchange(other.m_tally, nullptr)) {}

        Claim& operator=(Claim other) noexcept
        {
            std::swap(m_tally, other.m_tally);
            return *this;
        }

        ~Claim()
        {
            if (m_tally != nullptr) {
                --m_tally->m_count;
            }
        }

        explicit operator bool() const { return m_tally != nullptr; }

    private:
        friend class Tally;
        explicit Claim(Tally& tally) : m_tally(&tally) { ++tally.m_count; }

        Tally* m_tally = nullptr;
    };

    explicit Tally(size_t capacity) : m_capacity(capacity) {}
    Tally(const Tally&) = delete;
    Tally& operator=(const Tally&) = delete;

    size_t count() const { return m_count; }
    size_t capacity() const { return m_capacity; }
    bool full() const { return m_count >= m_capacity; }

    /// Empty when it is full.
    Claim claim() { return full() ? Claim() : Claim(*this); }

private:
    size_t m_capacity;
    size_t m_count = 0;
};

} // namespace andana
