#pragma once

#include <QString>

#include <optional>
#include <string_view>

namespace crclab {

/// A typed identifier, whose key is used in commands and files. Only constants can make one: a key from the
/// user is looked up in the list of pages or views.
template <typename Tag>
class Id {
public:
    consteval explicit Id(const char* key) : key_(key) {}

    QString key() const { return QString::fromLatin1(key_.data(), static_cast<qsizetype>(key_.size())); }
    auto operator<=>(const Id&) const = default;

private:
    std::string_view key_;
};

using PageId = Id<struct PageTag>;
using ViewId = Id<struct ViewTag>;
/// One of the parts that a page shows one at a time.
using PartId = Id<struct PartTag>;
/// The one view that fills its page, or the screen in a presentation. Unset: the page shows all its panels.
using MaximizedPanel = std::optional<ViewId>;

// The two pages that show a scene's shared inputs, and that other pages lead to.
inline constexpr PageId sendPage{"send"};
inline constexpr PageId receivePage{"receive"};

// The Code page is named here because it shares the step sizes and two panels with Send and Receive.
inline constexpr PageId codePage{"code"};

// Receive leads to the Correct page when it detects an error.
inline constexpr PageId correctPage{"correct"};

// The panels of a trace, which several pages share.
inline constexpr ViewId divisionViewId{"division"};
inline constexpr ViewId circuitViewId{"circuit"};
inline constexpr ViewId tableViewId{"table"};

/// The part that is shown until the user or a scene chooses another.
inline constexpr PartId defaultPart{"decoder"};

}  // namespace crclab
