#pragma once

#include "geometry/pose.h"

#include <openxr/openxr.h>

#include <memory>
#include <optional>
#include <vector>

// Small aids to calling OpenXR.

namespace andana::xr {

/// Throws an Error that names `call` if it failed.
void require(XrResult result, const char* call);

template <typename Handle>
using Owned = std::unique_ptr<std::remove_pointer_t<Handle>, XrResult (*)(Handle)>;

/// Asks `enumerate(capacity, &count, items)` for the count, and then for the items.
template <typename Entry, typename Enumerate>
std::vector<Entry> listOf(const char* call, const Entry& blank, const Enumerate& enumerate)
{
    uint32_t count = 0;
    require(enumerate(0, &count, nullptr), call);
    std::vector<Entry> entries(count, blank);
    require(enumerate(count, &count, entries.data()), call);
    entries.resize(count);
    return entries;
}

constexpr XrPosef identityPose{{0, 0, 0, 1}, {0, 0, 0}};

// OpenXR has x to the right, y up and z backwards.
Pose fromXr(const XrPosef& pose);

/// Nothing unless both position and orientation are known.
std::optional<Pose> locate(XrSpace space, XrSpace base, XrTime time);

} // namespace andana::xr
