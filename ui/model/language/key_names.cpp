#include "ui/model/language/key_names.h"

#include <map>

#include "ui/model/language/tr.h"

namespace crclab {

QString keyName(std::string_view qtName) {
    static const std::map<std::string_view, const char*> translated{
        {"Home", QT_TRANSLATE_NOOP("Tr", "Home")},    {"End", QT_TRANSLATE_NOOP("Tr", "End")},
        {"PgUp", QT_TRANSLATE_NOOP("Tr", "Page Up")}, {"PgDown", QT_TRANSLATE_NOOP("Tr", "Page Down")},
        {"Return", QT_TRANSLATE_NOOP("Tr", "Enter")}, {"Shift", QT_TRANSLATE_NOOP("Tr", "Shift")},
        {"Del", QT_TRANSLATE_NOOP("Tr", "Del")},
    };
    static const std::map<std::string_view, const char*> sameEverywhere{
        {"Ctrl", "Ctrl"}, {"Esc", "Esc"}, {"Tab", "Tab"}, {"Ins", "Ins"},
        {"Left", "←"},    {"Right", "→"}, {"Up", "↑"},    {"Down", "↓"}};
    if (const auto found = translated.find(qtName); found != translated.end()) {
        return Tr::tr(found->second);
    }
    const auto found = sameEverywhere.find(qtName);
    return found != sameEverywhere.end() ? QString::fromUtf8(found->second) : QString();
}

}  // namespace crclab
