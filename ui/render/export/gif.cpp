#include <cgif.h>

#include <QHash>

#include <algorithm>
#include <span>

#include "ui/model/language/tr.h"
#include "ui/render/export/writers.h"

namespace crclab {
namespace {

/// A figure holds only the theme's inks and their blends with what lies under them, so a fixed palette
/// serves every frame, and nothing flickers or needs dithering.
class GifPalette {
public:
    explicit GifPalette(const Theme& theme) {
        for (int ink = 1; ink < static_cast<int>(Ink::Count); ++ink) {
            add(theme[static_cast<Ink>(ink)].rgb());
        }
        using enum Ink;
        for (const Ink ink : {Text, Soft, Muted, Message, Generator, Remainder, Quotient, Error}) {
            addRamp(theme[Paper], theme[ink], 12);
        }
        const auto addInksOn = [&](Ink ground, std::initializer_list<Ink> inks) {
            for (const Ink ink : inks) {
                addRamp(theme[ground], theme[ink], 8);
            }
        };
        addInksOn(RemainderTint, {Remainder, Message, Quotient});
        addInksOn(GeneratorTint, {Generator, Text});
        addInksOn(AccentTint, {Message, Remainder});
        addInksOn(ErrorTint, {Error});
        addInksOn(Highlight, {Generator, Text});
        for (const Ink tint :
             {RemainderTint, GeneratorTint, AccentTint, ErrorTint, Highlight, Border, Line}) {
            addRamp(theme[Paper], theme[tint], 5);
        }
    }

    std::vector<std::uint8_t>& bytes() { return bytes_; }

    void index(const QImage& image, std::vector<std::uint8_t>& indices) {
        indices.resize(static_cast<std::size_t>(image.width()) * image.height());
        const std::span pixels(reinterpret_cast<const QRgb*>(image.constBits()), indices.size());
        QRgb last = pixels[0];
        std::uint8_t found = nearest(last);
        for (std::size_t at = 0; at < pixels.size(); ++at) {
            if (pixels[at] != last) {
                last = pixels[at];
                found = nearest(last);
            }
            indices[at] = found;
        }
    }

private:
    void add(QRgb colour) {
        for (const int part : {qRed(colour), qGreen(colour), qBlue(colour)}) {
            bytes_.push_back(static_cast<std::uint8_t>(part));
        }
    }

    void addRamp(const QColor& from, const QColor& to, int steps) {
        for (int step = 1; step < steps; ++step) {
            const auto mix = [&](int one, int other) { return one + (other - one) * step / steps; };
            add(qRgb(mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())));
        }
    }

    std::uint8_t nearest(QRgb colour) {
        if (const auto known = known_.constFind(colour); known != known_.cend()) {
            return *known;
        }
        const auto distance = [&](std::size_t entry) {
            const std::array parts{bytes_[3 * entry] - qRed(colour), bytes_[3 * entry + 1] - qGreen(colour),
                                   bytes_[3 * entry + 2] - qBlue(colour)};
            return parts[0] * parts[0] + parts[1] * parts[1] + parts[2] * parts[2];
        };
        std::size_t best = 0;
        for (std::size_t entry = 1; entry < bytes_.size() / 3; ++entry) {
            best = distance(entry) < distance(best) ? entry : best;
        }
        return known_[colour] = static_cast<std::uint8_t>(best);
    }

    std::vector<std::uint8_t> bytes_;
    QHash<QRgb, std::uint8_t> known_;
};

struct GifFrame {
    Moment moment;
    std::uint16_t hundredths;
};

/// A long animation gets fewer in-between frames; a very long one, or one that skips clocks, gets none.
std::vector<GifFrame> gifFrames(const ExportSource& source) {
    constexpr std::size_t frameBudget = 400;
    constexpr std::size_t maxFramesPerStep = 13;
    const Timeline& timeline = source.timeline;
    const bool skipsClocks = timeline.stopCount() <= timeline.lastStop() - timeline.firstStop();
    const std::size_t framesPerStep =
        skipsClocks
            ? 1
            : std::min(maxFramesPerStep, frameBudget / std::max<std::size_t>(timeline.stopCount() - 1, 1));
    std::vector<GifFrame> frames{{{timeline.firstStop()}, 200}};
    for (std::size_t stop = 1; stop < timeline.stopCount(); ++stop) {
        const std::size_t step = timeline.stopAt(stop);
        const bool quick = timeline.isFill(step) && !skipsClocks;
        const std::size_t count = framesPerStep < 6 ? 1 : framesPerStep / (quick ? 2 : 1);
        for (std::size_t frame = 1; frame < count; ++frame) {
            frames.push_back({{step, static_cast<double>(frame) / static_cast<double>(count)}, 9});
        }
        frames.push_back({{step}, static_cast<std::uint16_t>(quick ? 40 : 110)});
    }
    frames.back().hundredths = 400;
    return frames;
}

int appendBytes(void* context, const std::uint8_t* bytes, std::size_t count) {
    static_cast<QByteArray*>(context)->append(reinterpret_cast<const char*>(bytes),
                                              static_cast<qsizetype>(count));
    return 0;
}

}  // namespace

std::size_t gifFrameCount(const ExportSource& source) {
    return gifFrames(source).size();
}

ExportResult writeGif(const ExportRequest& request, const Progress& progress) {
    ExportRequest opaque = request;
    opaque.transparent = false;
    const ExportLayout layout = ExportLayout::framed(request.source, request.size);
    GifPalette palette(*request.theme);
    QByteArray file;
    CGIF_Config config{};
    config.pGlobalPalette = palette.bytes().data();
    config.numGlobalPaletteEntries = static_cast<std::uint16_t>(palette.bytes().size() / 3);
    config.attrFlags = CGIF_ATTR_IS_ANIMATED;
    config.numLoops = CGIF_INFINITE_LOOP;
    config.width = static_cast<std::uint16_t>(layout.size.width());
    config.height = static_cast<std::uint16_t>(layout.size.height());
    config.pWriteFn = appendBytes;
    config.pContext = &file;

    const FileError failure{Tr::tr("There is not enough memory to make the picture.")};
    QImage image(layout.size, QImage::Format_RGB32);
    std::unique_ptr<CGIF, decltype(&cgif_close)> gif(image.isNull() ? nullptr : cgif_newgif(&config),
                                                     cgif_close);
    if (!gif) {
        return failure;
    }
    std::vector<std::uint8_t> indices;
    const std::vector<GifFrame> frames = gifFrames(request.source);
    for (std::size_t index = 0; index < frames.size() && progress(index, frames.size()); ++index) {
        QPainter painter(&image);
        layout.paint(painter, opaque, frames[index].moment);
        painter.end();
        palette.index(image, indices);
        CGIF_FrameConfig frame{};
        frame.pImageData = indices.data();
        frame.genFlags = CGIF_FRAME_GEN_USE_TRANSPARENCY | CGIF_FRAME_GEN_USE_DIFF_WINDOW;
        frame.delay = frames[index].hundredths;
        if (cgif_addframe(gif.get(), &frame) != CGIF_OK) {
            return failure;
        }
    }
    return cgif_close(gif.release()) == CGIF_OK ? ExportResult(file) : failure;
}

}  // namespace crclab
