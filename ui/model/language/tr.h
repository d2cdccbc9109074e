#pragma once

#include <QCoreApplication>
#include <QString>

#include <cstddef>
#include <string_view>

/// The only translation context, so that a phrase reads the same in the window and the terminal. The class is
/// outside the namespace because lupdate does not always resolve namespaces.
class Tr {
    Q_DECLARE_TR_FUNCTIONS(Tr)
};

namespace crclab {

inline QString qString(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

/// The argument that selects a plural form.
inline int pluralCount(std::size_t count) {
    return static_cast<int>(count);
}

}  // namespace crclab
