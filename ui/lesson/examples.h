#pragma once

#include <QString>

#include <vector>

#include "ui/lesson/scene.h"
#include "ui/lesson/view_options.h"

namespace crclab {

struct Example {
    QString page;   ///< the key of the page that it opens on
    QString title;  ///< in the active language
    Scene scene;
    CorrectPart part = CorrectPart::Decoder;
};

/// The program opens on the first.
std::vector<Example> examples();

}  // namespace crclab
