#pragma once

#include <functional>
#include <memory>

namespace andana {

/// Threads that share a piece of work. They sleep between pieces.
class Workers {
public:
    /// At most that many, or with 0 as many as this process has cores.
    explicit Workers(int threads = 0);
    ~Workers();

    size_t count() const { return m_count; }

    /// Calls `work(index, worker)` for each index below `size`, in any order, and returns when all are done. `worker`
    /// is below `count`, and no two calls at once have the same. Throws what `work` throws.
    void forEach(size_t size, const std::function<void(size_t index, size_t worker)>& work);

private:
    struct Arena;

    size_t m_count;
    std::unique_ptr<Arena> m_arena;
};

} // namespace andana
