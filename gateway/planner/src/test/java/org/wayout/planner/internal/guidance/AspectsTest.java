package org.wayout.planner.internal.guidance;

import static org.wayout.common.internal.Arrow.AHEAD;
import static org.wayout.common.internal.Arrow.BACK;
import static org.wayout.common.internal.Arrow.LEFT;
import static org.wayout.common.internal.Arrow.NONE;
import static org.wayout.common.internal.Arrow.RIGHT;

import org.junit.jupiter.api.Test;
import org.wayout.common.internal.Stairs;

/** What a sign shows in each kind of place; see {@link DrawnSign} for the drawings. */
class AspectsTest {
  @Test
  void aSignOnAnExitPointsOutOfIt() {
    new DrawnSign(
            """
            #####
            v...#
            #####
            """)
        .over('E')
        .shows(LEFT)
        .leadsOutIn(1);
    new DrawnSign(
            """
            #####
            v...#
            ##.##
            """)
        .over('E')
        .shows(LEFT);
    new DrawnSign(
            """
            #####
            #.v.#
            #####
            """)
        .over('E')
        .shows(AHEAD);
  }

  @Test
  void aMapNeedsNoOuterWall() {
    DrawnSign.of("Ev").shows(LEFT);
    DrawnSign.of(".v").over('E').shows(RIGHT);
    DrawnSign.of("E..#", "##.#", "##v#").shows(AHEAD);
    DrawnSign.of("E..", "##v").shows(LEFT);
    DrawnSign.of("LXv", "###").over('X').shows(NONE);
  }

  @Test
  void anArrowFollowsTheLongerPartOfTheNextSixMetres() {
    new DrawnSign(
            """
            #######E#
            #.......#
            #v......#
            #########
            """)
        .shows(RIGHT);
    new DrawnSign(
            """
            ####
            #..E
            #..#
            #..#
            #..#
            #..#
            #v.#
            ####
            """)
        .shows(AHEAD);
    new DrawnSign(
            """
            #####E#
            #####.#
            #####.#
            #####.#
            #####.#
            #####.#
            #####.#
            #v....#
            #######
            """)
        .shows(RIGHT);
  }

  @Test
  void aRouteThatDoublesBackIsShownByItsFirstPart() {
    new DrawnSign(
            """
            ########
            #......E
            #.######
            #...v###
            ########
            """)
        .shows(LEFT);
    new DrawnSign(
            """
            ##########
            #v...#####
            ####.#####
            E....#####
            ##########
            """)
        .shows(RIGHT);
  }

  @Test
  void aPillarIsNoWallButAWallIs() {
    new DrawnSign(
            """
            ###E###
            #.....#
            #.....#
            #.....#
            #..#..#
            #..v..#
            #######
            """)
        .shows(AHEAD);
    new DrawnSign(
            """
            ####E##
            #.....#
            #.....#
            #.....#
            #.....#
            ####.##
            #.v...#
            #######
            """)
        .shows(RIGHT);
    new DrawnSign(
            """
            ###E###
            #.....#
            #.....#
            #.....#
            #.....#
            ###.###
            #.v...#
            #######
            """)
        .shows(AHEAD);
    new DrawnSign(
            """
            ###E###
            #.....#
            #.....#
            #.....#
            #.....#
            ###.###
            #.v...#
            #######
            """)
        .cellM(2)
        .shows(RIGHT);
  }

  @Test
  void anArrowIsNotShownIfTheNearestOpeningThatWayIsTheWrongOne() {
    new DrawnSign(
            """
            ####E##
            #.#...#
            #.#...#
            #.#...#
            #.#...#
            #.#.###
            #.v...#
            #######
            """)
        .shows(RIGHT);
    new DrawnSign(
            """
            ####E##
            #.#...#
            #.#...#
            #.#...#
            #.##.##
            #.v...#
            #######
            """)
        .shows(RIGHT);
  }

  @Test
  void aTurnJustBeforeAFireIsShownEarly() {
    new DrawnSign(
            """
            ######.#
            ######.#
            E......#
            ######.#
            ######.#
            ######.#
            ######.#
            ######v#
            ########
            """)
        .shows(AHEAD);
    new DrawnSign(
            """
            ######X#
            ######X#
            ######.#
            E......#
            ######.#
            ######.#
            ######.#
            ######v#
            ########
            """)
        .shows(LEFT);
    new DrawnSign(
            """
            ######x#
            ######.#
            E......#
            ######.#
            ######.#
            ######.#
            ######v#
            ########
            """)
        .shows(LEFT);
    new DrawnSign(
            """
            ######x#
            ######.#
            E....x.#
            ######.#
            ######.#
            ######.#
            ######v#
            ########
            """)
        .shows(AHEAD);
    new DrawnSign(
            """
            ######y#
            ######.#
            E...x..#
            ######.#
            ######.#
            ######.#
            ######v#
            ########
            """)
        .shows(LEFT);
    new DrawnSign(
            """
            ######X#
            ######.#
            E......#
            ######.#
            ######.#
            ######.#
            ######.#
            ######.#
            ######v#
            ########
            """)
        .shows(AHEAD);
  }

  @Test
  void aSignInDangerTurnsRoundReadersWhoCanStayOut() {
    new DrawnSign(
            """
            #E#
            #x#
            #v#
            #x#
            #.#
            #.#
            #.#
            #.#
            #.#
            #.#
            #E#
            """)
        .over('x')
        .shows(BACK)
        .leadsOutIn(9);
    new DrawnSign(
            """
            #L#
            #X#
            #v#
            #X#
            #.#
            #.#
            #.#
            #.#
            #.#
            #.#
            #E#
            """)
        .over('X')
        .shows(BACK)
        .leadsOutIn(9);
    new DrawnSign(
            """
            #E#
            #v#
            #x#
            #x#
            #.#
            #.#
            #.#
            #.#
            #.#
            #.#
            #E#
            """)
        .over('y')
        .shows(BACK);
  }

  @Test
  void aReaderToTheSideIsNotTurnedRoundIfBackPointsAtWorse() {
    DrawnSign.of("#E####", "#vx###", "#xx..E").over('x').shows(BACK);
    DrawnSign.of("#E####", "#vx###", "#yx..E").over('x').shows(AHEAD);
    DrawnSign.of("#E####", "#vx###", "#Xx..E").over('x').shows(AHEAD);
  }

  @Test
  void norIfItPointsAtWorks() {
    DrawnSign.of("#E####", "#vx###", "#wx..E").over('x').shows(AHEAD);
  }

  @Test
  void aSignInAlarmKeepsItsArrowForThoseWhoMustPass() {
    new DrawnSign(
            """
            #E#
            #x#
            #v#
            #x#
            #.#
            #.#
            #.#
            #.#
            ###
            """)
        .over('x')
        .shows(AHEAD)
        .leadsOutIn(3);
    new DrawnSign(
            """
            #E#
            #v#
            #x#
            #.#
            #.#
            #.#
            #.#
            #X#
            #E#
            """)
        .over('x')
        .shows(AHEAD);
    new DrawnSign(
            """
            #E#
            #v#
            #x#
            #.#
            #.#
            #.#
            #.#
            #y#
            #y#
            #E#
            """)
        .over('x')
        .shows(AHEAD);
  }

  @Test
  void aSignInAClosedZoneGivesNoHopeToReadersWithNoWayOut() {
    new DrawnSign(
            """
            #E#
            #.#
            #v#
            #X#
            #.#
            #.#
            #.#
            #.#
            ###
            """)
        .over('X')
        .shows(NONE)
        .leadsOutIn(0);
    new DrawnSign(
            """
            #E#
            #X#
            #.#
            #v#
            #.#
            #.#
            #.#
            #.#
            ###
            """)
        .shows(NONE)
        .leadsOutIn(0);
  }

  @Test
  void onlyThoseWhoCanReadItCount() {
    new DrawnSign(
            """
            #E#
            #.#
            #v#
            #X#
            #X#
            #X#
            #.#
            #.#
            #.#
            #.#
            #.#
            #E#
            """)
        .over('X')
        .heightMm(20)
        .shows(BACK);
    new DrawnSign(
            """
            #E#
            #.#
            #v#
            #X#
            #X#
            #X#
            #X#
            #.#
            #.#
            #.#
            #.#
            #E#
            """)
        .over('X')
        .heightMm(20)
        .shows(AHEAD);
    new DrawnSign(
            """
            #E#
            #.#
            #v#
            #X#
            #D#
            #.#
            #.#
            #.#
            #.#
            #.#
            #.#
            #E#
            """)
        .over('X')
        .shows(AHEAD);
    new DrawnSign(
            """
            #E#
            #.#
            #v#
            ###
            #.#
            #.#
            #.#
            #.#
            #.#
            #.#
            #.#
            #E#
            """)
        .over('X')
        .shows(AHEAD);
  }

  @Test
  void aReaderOffTheAxisCountsUnlessTheArrowLeadsPastThem() {
    new DrawnSign(
            """
            ##E####
            ##.####
            ##v####
            #XXX###
            #XX...E
            #######
            """)
        .over('X')
        .shows(BACK);
    new DrawnSign(
            """
            #########
            E.vXXXXX#
            #XXXXXX.#
            #######E#
            """)
        .over('X')
        .shows(LEFT);
    new DrawnSign(
            """
            #########
            E.vXXXXX#
            #XXXX...#
            #######E#
            """)
        .over('X')
        .shows(BACK);
    new DrawnSign(
            """
            #########
            E..XvXXX#
            #..XXXXX#
            #########
            """)
        .over('X')
        .shows(LEFT);
  }

  @Test
  void aSignAtALostExitShowsTheCrossThoughNobodyOutsideTheFireReadsIt() {
    new DrawnSign(
            """
            #L#
            #X#
            #X#
            #v#
            ###
            """)
        .over('X')
        .shows(NONE);
    new DrawnSign(
            """
            #L#
            #X#
            #X#
            #X#
            #v#
            ###
            """)
        .over('X')
        .shows(AHEAD);
    new DrawnSign(
            """
            #E#
            #X#
            #v#
            ###
            """)
        .over('X')
        .shows(AHEAD);
  }

  @Test
  void stairsAreShownWithinEightMetres() {
    new DrawnSign(
            """
            ############
            ES.........#
            ############
            """,
            """
            ############
            #S......v..#
            ############
            """)
        .shows(LEFT, Stairs.DOWN);
    new DrawnSign(
            """
            ############
            ES.........#
            ############
            """,
            """
            ############
            #S.......v.#
            ############
            """)
        .shows(LEFT, Stairs.DOWN);
    new DrawnSign(
            """
            ############
            ES.........#
            ############
            """,
            """
            ############
            #S........v#
            ############
            """)
        .shows(LEFT);
    new DrawnSign(
            """
            ######
            #S..v#
            ######
            """,
            """
            ######
            #S...E
            ######
            """)
        .shows(LEFT, Stairs.UP);
    new DrawnSign(
            """
            #####
            ES..#
            #####
            """,
            """
            #####
            #v..#
            #####
            """)
        .over('S')
        .shows(AHEAD, Stairs.DOWN);
    new DrawnSign(
            """
            ######
            #S.v.E
            ######
            """,
            """
            ######
            #S...#
            ######
            """)
        .shows(RIGHT);
  }
}
