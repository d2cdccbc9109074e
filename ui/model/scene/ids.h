#pragma once

#include <QString>

#include <string_view>

namespace crclab {

/// Names one of a list in the code, and by its key in commands and files. Only a constant makes one: a key
/// that a user gives is looked up in the list.
template <typename Tag>
class Id {
public:
    consteval explicit Id(const char* key) : key_(key) {}

    QString key() const { return QString::fromLatin1(key_.data(), static_cast<qsizetype>(key_.size())); }
    bool operator==(const Id&) const = default;

private:
    std::string_view key_;
};

using PageId = Id<struct PageTag>;
using ViewId = Id<struct ViewTag>;

// The two pages that show a scene's shared inputs, and that other pages lead to.
inline constexpr PageId sendPage{"send"};
inline constexpr PageId receivePage{"receive"};

// It shares their step sizes and two of their panels.
inline constexpr PageId codePage{"code"};

}  // namespace crclab
