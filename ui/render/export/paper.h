#pragma once

#include <QImage>
#include <QPainter>

#include <functional>
#include <vector>

#include "ui/model/files/keywords.h"
#include "ui/model/jobs/progress.h"

namespace crclab {

enum class PaperSize { A4, Letter };

inline constexpr Keywords<PaperSize, 2> paperWords{{{{"a4", PaperSize::A4}, {"letter", PaperSize::Letter}}}};

QSizeF pointsOf(PaperSize paper);
QString nameOf(PaperSize paper);
/// The paper that is sold in the system's region.
PaperSize localPaper();

/// Paints one page, in points.
using PrintedPage = std::function<void(QPainter&)>;

/// The first `maxPages` pages one under another, `width` pixels wide.
QImage pictureOfPages(const std::vector<PrintedPage>& pages, QSizeF points, int width, std::size_t maxPages,
                      const Progress& progress = {});

}  // namespace crclab
