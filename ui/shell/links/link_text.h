#pragma once

#include <QList>
#include <QString>
#include <QUrl>

#include <optional>

#include "ui/model/files/input_file.h"
#include "ui/model/scene/saved_scene.h"

/// The text of a link to the browser build. docs/browser.md describes it.
namespace crclab {

inline constexpr qsizetype maxFragmentLength = 16'000;

struct LinkOption {
    QString name;
    std::optional<QString> value;  ///< unset for a switch
};

/// The options in a link's fragment, which is still percent-encoded.
Result<QList<LinkOption>, FileError> readFragment(const QString& fragment);

/// The scene in the value of the option "data".
Result<SavedScene, FileError> readSceneData(const QString& data);

/// A fragment that opens exactly this scene: plain options where they suffice, otherwise "data".
Result<QString, FileError> fragmentFor(const SavedScene& saved);

/// The address of a site as a user has typed it, without any fragment. Unset if it is no web address.
std::optional<QUrl> readSiteAddress(const QString& typed);

/// The address of a file that a link names. Unset unless it is on the same site as `page`.
std::optional<QUrl> addressOnSite(const QUrl& page, const QString& file);

}  // namespace crclab
