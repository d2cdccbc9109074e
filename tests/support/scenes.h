#pragma once

#include <stdexcept>

#include "ui/analysis/analysis_setup.h"
#include "ui/correction/correct_setup.h"
#include "ui/pages/page_list.h"
#include "ui/practice/practice_setup.h"
#include "ui/scene/noise_setup.h"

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

inline QStringList pageKeys() {
    QStringList keys;
    for (const PageType& type : pageTypes()) {
        keys.append(type.id.key());
    }
    return keys;
}

}  // namespace crclab
