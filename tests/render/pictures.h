#pragma once

#include "render/shot.h"
#include "scenario/site.h"

namespace andana::test {

/// `elements` is the inside of a scenario's list of them. The site has the levels "ground" and "upper".
std::shared_ptr<const Site> siteWith(const std::string& elements, const Catalog& catalog);

/// The pixels of a picture that are of one pure colour, or close to it.
struct ColourPatch {
    int pixels = 0;

    /// From (0, 0) at the top left of the picture to (1, 1).
    Vec2 middle{};
};

ColourPatch patchOf(const QImage& picture, QRgb colour);

/// Where a point of the site lies in an eye's picture.
Vec2 projected(const Eye& eye, Vec3 point);

/// The mean over a rectangle, from 0 to 255.
double brightnessOf(const QImage& picture, QRect area = {});

/// How many pixels differ enough to be noticed.
int differenceOf(const QImage& one, const QImage& other);

} // namespace andana::test
