#pragma once

#include <QImage>
#include <QUrl>

#include <optional>
#include <vector>

#include "ui/model/scene/saved_scene.h"
#include "ui/model/text/chapter.h"
#include "ui/render/theme/theme.h"

/// The guide's text is Markdown in resources/guide, one file for each language and a top-level heading for
/// each chapter. "try:NAME" links to a scene of scenes.crclab, and "figure:NAME/VIEW" is a picture of one.
namespace crclab {

struct ChapterText {
    QString title;
    QString markdown;
};

/// The guide's chapters in the active language, in the order of Chapter.
std::vector<ChapterText> guideChapters();

std::optional<SavedScene> guideScene(const QUrl& link);

/// Renders a "figure:" link; null if unknown. `width` is in figure units, each of `scale` pixels.
QImage guideFigure(const QUrl& link, double width, double scale, const Theme& theme);

}  // namespace crclab
