#pragma once

#include <QStringList>

#include <vector>

#include "ui/render/figure/figure.h"

namespace crclab {

/// Figures on titled cards, with lines of text above and a sentence below: a page without its widgets.
struct SheetPlan {
    struct Card {
        QString title;
        FigureMaker maker;
        double share = 1;  ///< of its column's height
    };
    struct Column {
        std::vector<Card> cards;
        double share = 1;  ///< of the width
    };

    struct PlacedCard {
        const Card& card;
        QRectF box;
    };

    /// Each column's cards, with the boxes that their shares give them in `room`.
    std::vector<std::vector<PlacedCard>> columnsIn(const QRectF& room) const;

    QString title{};
    QString place{};  ///< the scene's position in its lesson
    QString caption{};
    QStringList facts{};
    std::optional<Card> strip{};  ///< a card across the top; its `share` is an absolute height
    std::vector<Column> columns{};
    std::function<QString(std::size_t step)> narration{};
    /// In an animation, this card replaces all the others during the steps where isCloseUp is true.
    std::optional<Card> closeUp{};
    std::function<bool(std::size_t step)> isCloseUp{};
};

enum class SheetFit {
    Whole,   ///< each card grows to hold all of its figure
    Framed,  ///< the sheet keeps the panel's size, and each figure follows the animation
};

FigureMaker sheetFigure(SheetPlan plan, SheetFit fit);

}  // namespace crclab
