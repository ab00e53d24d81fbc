#pragma once

#include "characters/baker/package.h"

namespace andana::baker {

/// Makes the pieces of a garment its top and its bottom, by whether they lie mostly above or below `waist`.
void assignTints(BodyMesh& garment, float waist);

/// The garment's picture in greys, ready to be tinted, with its folds shaded in. A `plainTop` loses its print.
Picture dyeableCloth(const Source& source, const BodyMesh& garment, bool plainTop);
/// Its own colours, made `gain` times brighter.
Picture brightenedCloth(const Source& source, float gain);

/// In greys, and with alpha made to last in smaller copies.
Picture dyeableHair(Picture hair);

} // namespace andana::baker
