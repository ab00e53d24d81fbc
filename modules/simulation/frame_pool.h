#pragma once

#include <cstddef>
#include <memory_resource>

namespace andana {

/// Recycles the memory of coroutines, so that starting an activity allocates nothing once a run has warmed up.
class FramePool {
public:
    void* take(size_t bytes)
    {
        auto* header = static_cast<Header*>(m_memory.allocate(sizeof(Header) + bytes));
        header->pool = this;
        return header + 1;
    }

    static void giveBack(void* frame, size_t bytes)
    {
        Header* header = static_cast<Header*>(frame) - 1;
        header->pool->m_memory.deallocate(header, sizeof(Header) + bytes);
    }

private:
    struct alignas(std::max_align_t) Header {
        FramePool* pool;
    };

    std::pmr::unsynchronized_pool_resource m_memory;
};

} // namespace andana
