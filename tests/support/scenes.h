#pragma once

#include <stdexcept>

#include "ui/features/analyse/model/analysis_setup.h"
#include "ui/features/correct/model/correct_setup.h"
#include "ui/features/practice/model/practice_setup.h"
#include "ui/model/scene/noise_setup.h"
#include "ui/shell/pages/page_list.h"

namespace crclab {

template <typename... Setups>
Scene with(Scene scene, Setups... setups) {
    (scene.setups.set(std::move(setups)), ...);
    return scene;
}

inline PageId pageNamed(const QString& key) {
    for (const PageType& type : pageTypes()) {
        if (type.id.key() == key) {
            return type.id;
        }
    }
    throw std::invalid_argument("no page " + key.toStdString());
}

}  // namespace crclab
