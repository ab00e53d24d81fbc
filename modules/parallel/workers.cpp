#include "parallel/workers.h"

#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

#include <future>
#include <vector>

namespace andana {
namespace {

// The thread sanitizer cannot see how the system's TBB hands work over, and takes each hand-over for a race.
// Silencing those would silence real ones, so under it the same work runs on plain threads.
#ifdef ANDANA_THREAD_SANITIZER
constexpr bool onPlainThreads = true;
#else
constexpr bool onPlainThreads = false;
#endif

} // namespace

struct Workers::Arena : tbb::task_arena {
    using task_arena::task_arena;
};

Workers::Workers(int threads)
    : m_count(std::min(threads > 0 ? threads : INT_MAX, tbb::info::default_concurrency())),
      m_arena(std::make_unique<Arena>(static_cast<int>(m_count)))
{
}

Workers::~Workers() = default;

void Workers::forEach(size_t size, const std::function<void(size_t, size_t)>& work)
{
    const auto takeShare = [&](size_t worker, size_t workers) {
        for (size_t index = worker; index < size; index += workers) {
            work(index, worker);
        }
    };
    if (m_count == 1 || size < 2) {
        takeShare(0, 1);
    } else if (onPlainThreads) {
        std::vector<std::future<void>> shares;
        while (shares.size() < m_count) {
            shares.push_back(std::async(std::launch::async, takeShare, shares.size(), m_count));
        }
        for (std::future<void>& share : shares) {
            share.get();
        }
    } else {
        m_arena->execute([&] {
            tbb::parallel_for(size_t{0}, size,
                              [&](size_t index) { work(index, tbb::this_task_arena::current_thread_index()); });
        });
    }
}

} // namespace andana
