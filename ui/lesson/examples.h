#pragma once

#include <QString>

#include <vector>

#include "ui/lesson/scene.h"

namespace crclab {

struct Example {
    QString page;   ///< the key of the page that it opens on
    QString title;  ///< in the active language
    Scene scene;
};

/// The program opens on the first.
std::vector<Example> examples();

}  // namespace crclab
