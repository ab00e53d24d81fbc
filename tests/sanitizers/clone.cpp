// QProcess starts a child that shares its memory until the exec, at which the thread sanitizer gives up. Under that
// sanitizer the tests link this, and the child gets a copy instead, as from a fork.

#include <sched.h>

#include <cstdarg>

extern "C" int __interceptor_clone(int (*run)(void*), void* stack, int flags, void* argument, int* parent, void* tls,
                                   int* child);

extern "C" int clone(int (*run)(void*), void* stack, int flags, void* argument, ...) noexcept
{
    va_list more;
    va_start(more, argument);
    int* parent = va_arg(more, int*);
    va_end(more);
    return __interceptor_clone(run, stack, flags & ~CLONE_VM, argument, parent, nullptr, nullptr);
}
